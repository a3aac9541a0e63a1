import type { Item } from '../format/fields';
import type { CellGroup } from '../format/matrix';
import { columnsOfGroup, gridOf, impliedCellType, rowsOfGroup, type Matrix } from './matrix-grid';
import { fault, type QuestionFault } from './question-type';

const share = (left: Item[], right: Item[]) => {
  const codes = new Set(left.map(({ code }) => code));
  return right.some(({ code }) => codes.has(code));
};

const shareRow = (matrix: Matrix, a: CellGroup, b: CellGroup) => share(rowsOfGroup(matrix, a), rowsOfGroup(matrix, b));

export const groupsOverlap = (matrix: Matrix, a: CellGroup, b: CellGroup) =>
  shareRow(matrix, a, b) && share(columnsOfGroup(matrix, a), columnsOfGroup(matrix, b));

/** Two groups without codes would write to the same variables. */
function clash(matrix: Matrix, a: CellGroup, b: CellGroup): boolean {
  if (a.code || b.code || a.type === 'custom' || b.type === 'custom') return false;
  if (a.type === 'intersection' || b.type === 'intersection') return a.type === b.type;
  return shareRow(matrix, a, b);
}

function isRun(all: Item[], codes?: string[]): boolean {
  if (!codes) return true;
  const places = codes.map((code) => all.findIndex((item) => item.code === code));
  return places.length > 0 && !places.includes(-1) && Math.max(...places) - Math.min(...places) === places.length - 1;
}

function groupFaults(matrix: Matrix, group: CellGroup, index: number): QuestionFault[] {
  const at = (code: string, message: string) => [
    fault(code, `groups.${index}`, `Cell group ${index + 1} ${message}`, String(index + 1)),
  ];
  const earlier = matrix.groups.slice(0, index);
  if (!isRun(matrix.rows, group.rows) || !isRun(matrix.columns, group.columns)) {
    return at('bad-group', 'must cover rows and columns that exist and lie next to each other.');
  }
  if (earlier.some((other) => groupsOverlap(matrix, group, other))) return at('groups-overlap', 'overlaps another.');
  if (earlier.some((other) => clash(matrix, group, other))) return at('bad-group', 'needs a code of its own.');
  const boxes = rowsOfGroup(matrix, group).length * columnsOfGroup(matrix, group).length;
  if ((group.minSelected ?? 0) > Math.min(group.maxSelected ?? boxes, boxes)) {
    return at('bad-bounds', 'asks for more selections than it allows.');
  }
  return [];
}

export function matrixFaults(matrix: Matrix): QuestionFault[] {
  const places = gridOf(matrix).flat();
  const faults = matrix.groups.flatMap((group, index) => groupFaults(matrix, group, index));
  if (places.filter((place) => place.cell).length !== matrix.cells.length) {
    faults.push(fault('bad-cell', 'cells', 'A cell is listed twice, or names a row or column that does not exist.'));
  }
  if (places.some((place) => place.type === 'radio' && impliedCellType(place.group) !== 'radio')) {
    faults.push(fault('bad-cell', 'cells', 'A radio button belongs in a rating, ranking or intersection group.'));
  }
  if (places.length === 0) faults.push(fault('no-choices', 'rows', 'Add at least one row and one column.'));
  else if (!places.some((place) => place.variable || place.cell)) {
    faults.push(fault('no-choices', 'groups', 'Every cell is empty. Add a cell group or fill a cell.'));
  }
  return faults;
}
