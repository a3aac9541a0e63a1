import type { Block, Chart, Table } from '@canvass/reports';
import type { VariableChoice } from '@canvass/survey';
import { byCode, countsOf, statisticsOf } from '../../analysis/categories';
import { meeting, narrow } from '../../analysis/selection';
import { baseOf, tally, type Base, type Tally } from '../../analysis/tally';
import type { StudyVariable } from '../../study/study';
import {
  chartsOf,
  countText,
  drillTo,
  note,
  scaleStepsOf,
  seriesOf,
  statisticText,
  unitOf,
  withheld,
  type Scope,
} from '../scope';
import { intervalText } from './statistics';

interface Row {
  variable: StudyVariable;
  label: string;
  counted: Tally;
  statistics: ReturnType<typeof statisticsOf>;
}

function meanColumns(scope: Scope, meanLabel: string) {
  const { labels } = scope.wording;
  const text = (value: number | null | undefined) => statisticText(scope, value);
  const withInterval = scope.element.confidenceIntervals;
  return {
    head: [meanLabel, ...(withInterval ? [labels.interval] : [])],
    cells: ({ statistics }: Row) => [
      text(statistics?.mean),
      ...(withInterval ? [intervalText(text, statistics?.meanCi95)] : []),
    ],
  };
}

function matrixCharts(scope: Scope, rows: Row[], choices: VariableChoice[], counts: number[][], bases: number[]) {
  const { kind, questionLabel } = rows[0]!.variable;
  const drill = (row: number, place: number) =>
    counts[row]![place] ? drillTo(scope, rows[row]!.variable, choices[place]!.code) : undefined;
  const isScale = kind === 'single';
  const usual = !isScale ? 'horizontal' : scope.element.chart.percent ? 'diverging' : 'stacked';
  const pies = () =>
    rows.map(({ label }, row) => ({
      description: label,
      categories: choices.map((choice) => choice.label),
      series: [{ name: label, values: counts[row]!, drills: choices.map((_, place) => drill(row, place)) }],
      unit: 'count' as const,
    }));
  const bars = (form: Chart['form']) => {
    // "Not applicable" lies on neither side of a scale.
    const places = [...choices.keys()].filter((place) => form !== 'diverging' || choices[place]!.value !== undefined);
    const series = places.map((place) =>
      seriesOf(
        scope,
        choices[place]!.label,
        counts.map((line) => line[place]!),
        bases,
        rows.map((_, row) => drill(row, place)),
      ),
    );
    const scaleSteps = scaleStepsOf(places.map((place) => choices[place]!));
    return {
      description: questionLabel,
      categories: rows.map(({ label }) => label),
      series,
      unit: unitOf(scope),
      scaleSteps,
    };
  };
  const charts = chartsOf(
    scope,
    (type) => (type === 'auto' || (type === 'pie' && !isScale) ? usual : type),
    (form) => (form === 'pie' ? pies() : bars(form)),
  );
  return charts.map((chart) =>
    chart.form === 'pie' ? { ...chart, attributes: { ...chart.attributes, title: chart.description } } : chart,
  );
}

/** The rows of a matrix in one table. A row of checkboxes left blank is an answer too, so those share one base. */
function matrixBlocks(scope: Scope, rows: Row[], anyone: Base): Block[] {
  const { wording, element } = scope;
  const { kind, questionLabel } = rows[0]!.variable;
  const choices = [
    ...new Map(rows.flatMap(({ variable }) => variable.choices).map((choice) => [choice.code, choice])).values(),
  ];
  const counts = rows.map(({ counted }) => countsOf(counted, byCode(choices)));
  const bases = rows.map(({ counted }) => (kind === 'single' ? counted.answered : anyone).weight);
  const mean = rows.some(({ statistics }) => statistics) ? meanColumns(scope, wording.labels.mean) : undefined;
  const table: Table = {
    type: 'table',
    caption: questionLabel,
    head: [wording.labels.adjusted, ...choices.map(({ label }) => label), ...(mean?.head ?? []), wording.labels.n],
    rows: rows.map((row, at) => ({
      cells: [
        row.label,
        ...counts[at]!.map((count) => wording.percent(count / bases[at]!, element.precision)),
        ...(mean?.cells(row) ?? []),
        countText(scope, bases[at]!),
      ],
    })),
  };
  return [
    ...matrixCharts(scope, rows, choices, counts, bases),
    table,
    ...(kind === 'single' ? [] : [note(wording.labels.multiple)]),
  ];
}

/** A ranking by mean rank, best first, or a constant sum by mean share, largest first. */
function meanBlocks(scope: Scope, unsorted: Row[], anyone: Base): Block[] {
  const { wording, element } = scope;
  const { labels } = wording;
  const isRank = unsorted[0]!.variable.role === 'rank';
  const description = isRank ? labels.meanRank : labels.mean;
  const place = ({ statistics }: Row) =>
    statistics?.mean == null ? Number.MAX_VALUE : statistics.mean * (isRank ? 1 : -1);
  const rows = unsorted.toSorted((a, b) => place(a) - place(b));
  const firstShare = ({ counted, variable }: Row) =>
    (counted.values.get(variable.choices[0]?.code ?? 1)?.weight ?? 0) / anyone.weight;
  const mean = meanColumns(scope, description);
  const table: Table = {
    type: 'table',
    caption: rows[0]!.variable.questionLabel,
    head: [labels.items, ...mean.head, labels.median, isRank ? labels.rankedFirst : labels.standardDeviation, labels.n],
    rows: rows.map((row) => ({
      cells: [
        row.label,
        ...mean.cells(row),
        wording.number(row.statistics?.median, element.precision + 1),
        isRank
          ? wording.percent(firstShare(row), element.precision)
          : statisticText(scope, row.statistics?.standardDeviation),
        countText(scope, row.counted.answered.weight),
      ],
    })),
  };
  const drawn = rows.filter(({ statistics }) => statistics?.mean != null);
  const series = [{ name: description, values: drawn.map(({ statistics }) => statistics!.mean!) }];
  const charts = chartsOf(
    scope,
    (type) => (type === 'vertical' || type === 'behind' || (type === 'pie' && !isRank) ? type : 'horizontal'),
    () => ({ description, categories: drawn.map(({ label }) => label), series, unit: 'number' }),
  );
  const titled = (chart: Chart): Chart => ({
    ...chart,
    precision: element.precision + 1,
    attributes: { ...chart.attributes, rangeTitle: chart.attributes.rangeTitle ?? description },
  });
  return [...charts.map(titled), table];
}

/** Variables that belong in one table: the rows of a matrix, the items of a ranking or of a constant sum. */
export async function groupBlocks(scope: Scope, variables: StudyVariable[]): Promise<Block[]> {
  const { study, selection, minimum, wording } = scope;
  const answeredAny = meeting(study, { any: variables.map(({ code }) => ({ variable: code, op: 'answered' })) });
  const anyone = await baseOf(await narrow(selection, answeredAny));
  const rows: Row[] = [];
  for (const variable of variables) {
    const counted = await tally(selection, variable.column);
    if ((variable.kind === 'multiple' ? anyone : counted.answered).n < minimum) continue;
    rows.push({
      variable,
      counted,
      label: variable.partLabel ?? variable.code,
      statistics: statisticsOf(variable, counted),
    });
  }
  const instead = withheld(scope, rows.length ? anyone.n : 0);
  if (instead) return instead;
  const blocks =
    variables[0]!.role === 'matrixRow' ? matrixBlocks(scope, rows, anyone) : meanBlocks(scope, rows, anyone);
  return rows.length < variables.length ? [...blocks, note(wording.say('hidden', { count: minimum }))] : blocks;
}
