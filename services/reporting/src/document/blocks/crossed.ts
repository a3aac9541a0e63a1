import type { VariableChoice } from '@canvass/survey';
import { crosstab } from '../../analysis/crosstab';
import type { Base } from '../../analysis/tally';
import type { StudyVariable } from '../../study/study';
import { note, type Scope } from '../scope';

export const HIDDEN = '*';
const MOST_COLUMNS = 40;
const MOST_ROWS = 300;

/** The groups below the minimum, and as many of the next smallest as keep them from being worked out from the total. */
function hiddenGroups(sizes: number[], minimum: number): Set<number> {
  const hidden = new Set<number>();
  let covered = 0;
  for (const [place, size] of [...sizes.entries()].filter(([, size]) => size).sort((a, b) => a[1] - b[1])) {
    if (size >= minimum && (covered === 0 || covered >= minimum)) break;
    hidden.add(place);
    covered += size;
  }
  return hidden;
}

export type Line = VariableChoice & { place: number; base: Base; isHidden: boolean };

function linesOf({ minimum }: Scope, items: VariableChoice[], bases: Base[], showsEmpty: boolean): Line[] {
  const hidden = hiddenGroups(
    bases.map(({ n }) => n),
    minimum,
  );
  const lines = items.map((item, place) => ({ ...item, place, base: bases[place]!, isHidden: hidden.has(place) }));
  return lines.filter(({ base }) => base.n || showsEmpty);
}

/** Nothing when either variable has too many values for a table. */
export async function crossed(scope: Scope, variable: StudyVariable, by: StudyVariable) {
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
export type Crossed = NonNullable<Awaited<ReturnType<typeof crossed>>>;

export const tooMany = ({ wording }: Scope, variable: StudyVariable, by: StudyVariable) =>
  note(wording.say('tooManyValues', { text: `${variable.label} × ${by.label}` }), true);
