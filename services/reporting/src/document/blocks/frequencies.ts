import type { Block, Drill, Table } from '@canvass/reports';
import { proportionInterval } from '@canvass/stats';
import type { VariableChoice } from '@canvass/survey';
import { countsOf, hasChoices, statisticsOf, withNumberCodes } from '../../analysis/categories';
import { effectiveN, tally, type Tally } from '../../analysis/tally';
import type { StudyVariable } from '../../study/study';
import { chartsOf, countText, drillTo, note, scaleStepsOf, seriesOf, unitOf, withheld, type Scope } from '../scope';
import { intervalText, npsBlocks, statisticsBlock } from './statistics';

const MOST_ROWS = 300;
const MOST_BARS = 40;

interface Line extends VariableChoice {
  count: number;
  cumulative: number;
  drill?: Drill;
}

interface TableColumn {
  head: string;
  cell(line: Line): string;
  /** Under "answered", "not answered" and "total". */
  totals?: string[];
}

function tableColumns(scope: Scope, variable: StudyVariable, { answered, missing }: Tally, isDetailed: boolean) {
  const { wording, element, presenter } = scope;
  const { labels } = wording;
  const all = answered.weight + missing.weight;
  const totals = [answered.weight, missing.weight, all];
  const count = (value: number) => countText(scope, value);
  const percent = (share: number) => wording.percent(share, element.precision);
  const accumulates = isDetailed && variable.kind !== 'multiple';
  const ownCode = (code: string) => presenter.settingsOf(variable.code)?.choices[code]?.code || code;
  const interval = (line: Line) => proportionInterval(line.count / answered.weight, effectiveN(answered));
  const columns: (TableColumn | false)[] = [
    isDetailed && hasChoices(variable) && { head: labels.code, cell: (line) => ownCode(line.code) },
    isDetailed &&
      variable.choices.some(({ value }) => value !== undefined) && {
        head: labels.weight,
        cell: (line) => wording.number(line.value, 8),
      },
    { head: labels.absolute, cell: (line) => count(line.count), totals: totals.map(count) },
    accumulates && { head: labels.cumulativeAbsolute, cell: (line) => count(line.cumulative) },
    { head: labels.adjusted, cell: (line) => percent(line.count / answered.weight), totals: [percent(1)] },
    accumulates && { head: labels.cumulativeAdjusted, cell: (line) => percent(line.cumulative / answered.weight) },
    element.confidenceIntervals && { head: labels.interval, cell: (line) => intervalText(percent, interval(line)) },
    {
      head: labels.relative,
      cell: (line) => percent(line.count / all),
      totals: totals.map((total) => percent(total / all)),
    },
    accumulates && { head: labels.cumulativeRelative, cell: (line) => percent(line.cumulative / all) },
  ];
  return columns.filter((column) => column !== false);
}

function frequencyTable(
  scope: Scope,
  variable: StudyVariable,
  lines: Line[],
  columns: TableColumn[],
  corner: string,
): Table {
  const { labels } = scope.wording;
  const totals = [labels.answered, labels.notAnswered, labels.sum].map((label, at) => ({
    cells: [label, ...columns.map((column) => column.totals?.[at] ?? '')],
    isTotal: true,
  }));
  return {
    type: 'table',
    caption: `${labels.frequencyTable}: ${variable.label}`,
    head: [scope.presenter.settingsOf(variable.code)?.itemsLabel || corner, ...columns.map(({ head }) => head)],
    rows: [
      ...lines.map((line) => ({ cells: [line.label, ...columns.map(({ cell }) => cell(line))], drill: line.drill })),
      ...totals,
    ],
  };
}

function frequencyCharts(scope: Scope, variable: StudyVariable, all: Line[], base: number) {
  const lines = all.length > MOST_BARS ? all.toSorted((a, b) => b.count - a.count).slice(0, MOST_BARS) : all;
  const usual =
    variable.role === 'nps' || variable.kind === 'date' || (!hasChoices(variable) && lines.length <= 12)
      ? 'vertical'
      : 'horizontal';
  const series = (name: string, some: Line[]) =>
    seriesOf(
      scope,
      name,
      some.map(({ count }) => count),
      some.map(() => base),
      some.map(({ drill }) => drill),
    );
  const common = { description: variable.label, unit: unitOf(scope) };
  // Shares that overlap, or that leave some out, are not parts of one whole.
  const isWhole = variable.kind !== 'multiple' && lines === all;
  const categories = lines.map(({ label, code }) => (variable.role === 'nps' ? code : label));
  return chartsOf(
    scope,
    (type) => (type === 'auto' || (!isWhole && (type === 'pie' || type === 'stacked')) ? usual : type),
    (form) =>
      form === 'stacked'
        ? {
            ...common,
            scaleSteps: scaleStepsOf(lines),
            categories: [''],
            series: lines.map((line) => series(line.label, [line])),
          }
        : { ...common, categories, series: [series(variable.label, lines)] },
  );
}

/** One variable's chart, frequency table and statistics. */
export async function frequencyBlocks(scope: Scope, given: StudyVariable, isDetailed: boolean): Promise<Block[]> {
  const { selection, element, wording, presenter } = scope;
  const variable = isDetailed && given.role === 'answer' ? withNumberCodes(given) : given;
  const counted = await tally(selection, variable.column);
  const instead = withheld(scope, counted.answered.n);
  if (instead) return instead;

  const categories = (await presenter.categoriesOf(variable))!;
  const counts = countsOf(counted, categories);
  const showsEmpty = element.showUnselected && counts.length <= MOST_ROWS;
  let cumulative = 0;
  const lines = (hasChoices(variable) ? variable.choices : categories.items)
    .map((item, place): Line => {
      const count = counts[place]!;
      return {
        ...item,
        count,
        cumulative: (cumulative += count),
        drill: count ? drillTo(scope, variable, item.code) : undefined,
      };
    })
    .filter(({ count }) => count || showsEmpty);
  const isNps = variable.role === 'nps';
  const statistics = isNps && !isDetailed ? undefined : statisticsOf(variable, counted);
  return [
    ...(isNps ? npsBlocks(scope, counts, effectiveN(counted.answered)) : []),
    ...frequencyCharts(scope, variable, lines, counted.answered.weight),
    frequencyTable(
      scope,
      variable,
      lines,
      tableColumns(scope, variable, counted, isDetailed),
      wording.labels[isDetailed ? 'frequencyTable' : 'items'],
    ),
    ...(variable.kind === 'multiple' ? [note(wording.labels.multiple)] : []),
    ...(statistics ? [statisticsBlock(scope, statistics, isDetailed)] : []),
  ];
}
