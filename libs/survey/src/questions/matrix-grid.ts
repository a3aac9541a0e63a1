import type { QuestionOf } from '../format/question';
import type { Item } from '../format/fields';
import type { Cell, CellGroup, CellType } from '../format/matrix';

export type Matrix = QuestionOf<'matrix'>;

export interface GridCell {
  row: Item;
  column: Item;
  type: CellType;
  group?: CellGroup;
  /** The cell's own entry in `cells`, if it has one. */
  cell?: Cell;
  /** The variable that the cell writes to, if it is an input. */
  variable?: string;
  /** The choice that it stands for, if it is one of a group's buttons or boxes. */
  choice?: string;
}

const IMPLIED_CELL: Record<CellGroup['type'], CellType> = {
  rating: 'radio',
  ranking: 'radio',
  intersection: 'radio',
  checkboxes: 'checkbox',
  custom: 'empty',
};

export const impliedCellType = (group?: CellGroup) => (group ? IMPLIED_CELL[group.type] : 'empty');

const within = (items: Item[], codes?: string[]) => (codes ? items.filter(({ code }) => codes.includes(code)) : items);
export const rowsOfGroup = (matrix: Matrix, group: CellGroup) => within(matrix.rows, group.rows);
export const columnsOfGroup = (matrix: Matrix, group: CellGroup) => within(matrix.columns, group.columns);

/** Every cell of a matrix, by row and column, with what its group implies filled in. */
export function gridOf(matrix: Matrix): GridCell[][] {
  const cells = new Map(matrix.cells.map((cell) => [`${cell.row} ${cell.column}`, cell]));
  return matrix.rows.map((row) => {
    const groups = matrix.groups.filter((group) => group.rows?.includes(row.code) ?? true);
    return matrix.columns.map((column) => {
      const group = groups.find((candidate) => candidate.columns?.includes(column.code) ?? true);
      const cell = cells.get(`${row.code} ${column.code}`);
      const place = { row, column, group, cell, type: cell?.type ?? impliedCellType(group) };
      return { ...place, ...inputOf(matrix.code, place) };
    });
  });
}

function inputOf(question: string, { row, column, group, type }: GridCell): Pick<GridCell, 'variable' | 'choice'> {
  if (type === 'empty' || type === 'label' || type === 'image') return {};
  if (group && type === impliedCellType(group)) {
    const tail = group.code ? `_${group.code}` : '';
    return group.type === 'intersection'
      ? { variable: question + tail, choice: `${row.code}_${column.code}` }
      : { variable: `${question}_${row.code}${tail}`, choice: column.code };
  }
  return type === 'radio' ? {} : { variable: `${question}_${row.code}_${column.code}` };
}
