import type { Block, Table } from '@canvass/reports';
import { columnProportionTests } from '@canvass/stats';
import type { VariableChoice } from '@canvass/survey';
import { countsOf } from '../../analysis/categories';
import { effectiveN, tally } from '../../analysis/tally';
import type { StudyVariable } from '../../study/study';
import { countText, drillTo, note, statisticText, withheld, type Scope } from '../scope';
import { crossed, HIDDEN, tooMany, type Crossed, type Line } from './crossed';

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
