import type { Block, Table } from '@canvass/reports';
import { chiSquareTest, columnProportionTests } from '@canvass/stats';
import type { VariableChoice } from '@canvass/survey';
import { countsOf } from '../../analysis/categories';
import { crosstab } from '../../analysis/crosstab';
import { effectiveN, tally, type Base } from '../../analysis/tally';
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

const HIDDEN = '*';
const MOST_COLUMNS = 40;
const MOST_ROWS = 300;

/** The groups below the minimum, and as many of the next smallest as keep them from being worked out from the total. */
export function hiddenGroups(sizes: number[], minimum: number): Set<number> {
  const hidden = new Set<number>();
  let covered = 0;
  for (const [place, size] of [...sizes.entries()].filter(([, size]) => size).sort((a, b) => a[1] - b[1])) {
    if (size >= minimum && (covered === 0 || covered >= minimum)) break;
    hidden.add(place);
    covered += size;
  }
  return hidden;
}

type Line = VariableChoice & { place: number; base: Base; isHidden: boolean };

function linesOf({ minimum }: Scope, items: VariableChoice[], bases: Base[], showsEmpty: boolean): Line[] {
  const hidden = hiddenGroups(
    bases.map(({ n }) => n),
    minimum,
  );
  const lines = items.map((item, place) => ({ ...item, place, base: bases[place]!, isHidden: hidden.has(place) }));
  return lines.filter(({ base }) => base.n || showsEmpty);
}

/** Nothing when either variable has too many values for a table. */
async function crossed(scope: Scope, variable: StudyVariable, by: StudyVariable) {
  const [down, across] = [await scope.presenter.categoriesOf(variable), await scope.presenter.categoriesOf(by)];
  if (!down || !across || down.items.length > MOST_ROWS || across.items.length > MOST_ROWS) return undefined;
  const table = await crosstab(scope.selection, { ...variable, categories: down }, { ...by, categories: across });
  const rows = linesOf(scope, down.items, table.rows, true);
  const columns = linesOf(
    scope,
    across.items,
    table.columns,
    scope.element.showUnselected && across.items.length <= 12,
  );
  if (columns.length > MOST_COLUMNS) return undefined;
  const count = (row: Line, column: Line) => table.counts[row.place]![column.place]!;
  return { ...table, by, rows, columns, count, isPartial: [...rows, ...columns].some(({ isHidden }) => isHidden) };
}
type Crossed = NonNullable<Awaited<ReturnType<typeof crossed>>>;

const tooMany = ({ wording }: Scope, variable: StudyVariable, by: StudyVariable) =>
  note(wording.say('tooManyValues', { text: `${variable.label} × ${by.label}` }), true);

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

const letterOf = (index: number) =>
  String.fromCharCode(65 + (index % 26)) + (index < 26 ? '' : Math.floor(index / 26) + 1);

/** One row's shares in the columns of one banner variable, each with the letters of the columns that it exceeds. */
function bannerCells({ wording, element }: Scope, cross: Crossed, place: number, firstLetter: number): string[] {
  const { columns, by, count } = cross;
  const row = cross.rows[place]!;
  const shares = columns.map((column) => count(row, column) / column.base.weight);
  const bases = columns.map(({ base, isHidden }) => (isHidden || by.kind === 'multiple' ? 0 : effectiveN(base)));
  return columnProportionTests(shares, bases).map((exceeded, at) => {
    if (row.isHidden || columns[at]!.isHidden) return HIDDEN;
    const letters = exceeded.map((other) => letterOf(firstLetter + other)).join(' ');
    return wording.percent(shares[at], element.precision) + (letters && `\n${letters}`);
  });
}

function meanOf(items: VariableChoice[], counts: number[]): number {
  const scored = items.flatMap(({ value }, place) => (value === undefined ? [] : [[value, counts[place]!] as const]));
  return (
    scored.reduce((sum, [value, count]) => sum + value * count, 0) / scored.reduce((sum, [, count]) => sum + count, 0)
  );
}

/** One variable against several, side by side, with column-proportion tests. */
export async function bannerBlocks(scope: Scope, variable: StudyVariable, banner: StudyVariable[]): Promise<Block[]> {
  const { wording, element, minimum } = scope;
  const { labels } = wording;
  const counted = await tally(scope.selection, variable.column);
  const instead = withheld(scope, counted.answered.n);
  if (instead) return instead;
  const crosses: (Crossed & { firstLetter: number })[] = [];
  const notes: Block[] = [];
  for (const by of banner) {
    const cross = await crossed(scope, variable, by);
    if (!cross) notes.push(tooMany(scope, variable, by));
    else if (cross.columns.length)
      crosses.push({ ...cross, firstLetter: crosses.flatMap(({ columns }) => columns).length });
  }
  const categories = (await scope.presenter.categoriesOf(variable))!;
  const totals = countsOf(counted, categories);
  const eachColumn = (text: (column: Line, cross: Crossed) => string) =>
    crosses.flatMap((cross) => cross.columns.map((column) => (column.isHidden ? HIDDEN : text(column, cross))));
  const mean = (counts: number[]) => statisticText(scope, meanOf(categories.items, counts));
  const means = [
    labels.mean,
    mean(totals),
    ...eachColumn((column, { rows, count }) => mean(rows.map((row) => count(row, column)))),
  ];
  const rows = categories.items.map(({ label, code }, place) => ({
    cells: [
      label,
      wording.percent(totals[place]! / counted.answered.weight, element.precision),
      ...crosses.flatMap((cross) => bannerCells(scope, cross, place, cross.firstLetter)),
    ],
    drill: totals[place] ? drillTo(scope, variable, code) : undefined,
  }));
  const table: Table = {
    type: 'table',
    caption: variable.label,
    groups: [{ label: '', span: 1 }, ...crosses.map(({ by, columns }) => ({ label: by.label, span: columns.length }))],
    head: [
      labels.items,
      labels.sum,
      ...crosses.flatMap(({ columns }) => columns).map(({ label }, at) => `${label}\n(${letterOf(at)})`),
    ],
    rows: [
      ...rows.filter((_, place) => totals[place] || element.showUnselected),
      ...(categories.items.some(({ value }) => value !== undefined) ? [{ cells: means, isTotal: true }] : []),
      {
        cells: [
          labels.n,
          countText(scope, counted.answered.weight),
          ...eachColumn(({ base }) => countText(scope, base.weight)),
        ],
        isTotal: true,
      },
    ],
  };
  if (crosses.some(({ isPartial }) => isPartial)) notes.push(note(wording.say('partlyHidden', { count: minimum })));
  return [table, note(`${labels.columnShares} ${labels.letters}`), ...notes];
}
