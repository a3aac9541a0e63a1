import type { Block, Table } from '@canvass/reports';
import { chiSquareTest } from '@canvass/stats';
import { effectiveN, type Base } from '../../analysis/tally';
import type { StudyVariable } from '../../study/study';
import { chartsOf, countText, drillTo, note, scaleStepsOf, seriesOf, unitOf, withheld, type Scope } from '../scope';
import { crossed, HIDDEN, tooMany, type Crossed, type Line } from './crossed';

function testBlocks({ wording }: Scope, { counts, total }: Crossed): Block[] {
  const { labels } = wording;
  // Weights make a sample look more precise than it is, so the test is run at the effective n.
  const test = chiSquareTest(counts.map((row) => row.map((count) => (count * effectiveN(total)) / total.weight)));
  if (test.p === null) return [];
  const items = [
    { label: labels.chiSquare, value: wording.fixed(test.chiSquare, 2) },
    { label: labels.df, value: wording.number(test.df) },
    { label: labels.p, value: wording.probability(test.p) },
    { label: labels.cramersV, value: wording.fixed(test.cramersV, 3) },
  ];
  const warnings = test.smallExpectedCells
    ? [note(wording.say('smallExpected', { count: test.smallExpectedCells }), true)]
    : [];
  return [{ type: 'figures', items }, ...warnings];
}

function crossCharts(scope: Scope, variable: StudyVariable, rows: Line[], { by, columns, count }: Crossed) {
  const stacks = scope.element.chart.crosstabBars === 'stacked' && variable.kind !== 'multiple';
  const bases = columns.map(({ base }) => base.weight);
  const series = rows.map((row) => {
    const counts = columns.map((column) => count(row, column));
    return seriesOf(
      scope,
      row.label,
      counts,
      bases,
      columns.map(({ code }) => drillTo(scope, by, code)),
    );
  });
  const scaleSteps = scaleStepsOf(rows);
  const data = {
    description: `${variable.label} × ${by.label}`,
    categories: columns.map(({ label }) => label),
    series,
    scaleSteps,
  };
  return chartsOf(
    scope,
    (type) =>
      type === 'vertical' || type === 'behind' || type === 'stacked' ? type : stacks ? 'stacked' : 'horizontal',
    () => ({ ...data, unit: unitOf(scope) }),
  );
}

export async function crosstabBlocks(scope: Scope, variable: StudyVariable, by: StudyVariable): Promise<Block[]> {
  const { wording, element, minimum } = scope;
  const { labels } = wording;
  const cross = await crossed(scope, variable, by);
  if (!cross) return [tooMany(scope, variable, by)];
  const { columns, total, count, isPartial } = cross;
  const instead = withheld(scope, total.n);
  if (instead) return instead;

  const rows = cross.rows.filter(({ base }) => base.n || element.showUnselected);
  const cell = (weight: number, base: Base, isHidden: boolean) =>
    isHidden ? HIDDEN : `${wording.percent(weight / base.weight, element.precision)}\n${countText(scope, weight)}`;
  const rowCells = (row: Line) =>
    columns.map((column) => cell(count(row, column), column.base, row.isHidden || column.isHidden));
  const bases = columns.map(({ base, isHidden }) => (isHidden ? HIDDEN : countText(scope, base.weight)));
  const table: Table = {
    type: 'table',
    caption: `${labels.row}: ${variable.label} · ${labels.column}: ${by.label}`,
    groups: [
      { label: by.label, span: columns.length },
      { label: '', span: 1 },
    ],
    head: [labels.items, ...columns.map(({ label }) => label), labels.sum],
    rows: [
      ...rows.map((row) => ({
        cells: [row.label, ...rowCells(row), cell(row.base.weight, total, row.isHidden)],
        drill: row.base.n ? drillTo(scope, variable, row.code) : undefined,
      })),
      { cells: [labels.n, ...bases, countText(scope, total.weight)], isTotal: true },
    ],
  };
  if (isPartial)
    return [
      note(table.caption),
      table,
      note(`${labels.columnShares} ${wording.say('partlyHidden', { count: minimum })}`),
    ];
  const overlaps = variable.kind === 'multiple' || by.kind === 'multiple';
  const charts = rows.length <= 12 ? crossCharts(scope, variable, rows, cross) : [];
  return [
    note(table.caption),
    ...charts,
    table,
    note(labels.columnShares),
    ...(overlaps ? [note(labels.multiple)] : testBlocks(scope, cross)),
  ];
}
