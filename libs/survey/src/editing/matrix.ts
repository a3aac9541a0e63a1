import { cellSchema, type Cell, type CellGroup, type CellType } from '../format/matrix';
import { groupsOverlap } from '../questions/matrix-faults';
import { gridOf, impliedCellType, type Matrix } from '../questions/matrix-grid';
import { codesOf, copyOf, edited, freeCode } from './copy';

// Every operation gives a changed copy. Those that can be refused give undefined instead.

type Axis = 'rows' | 'columns';
const NAMES = {
  rows: { prefix: 'r', label: 'Row', key: 'row' },
  columns: { prefix: '', label: 'Column', key: 'column' },
} as const;

function append(matrix: Matrix, axis: Axis): void {
  const items = matrix[axis];
  const code = freeCode(NAMES[axis].prefix, codesOf(items), items.length + 1);
  // The new line joins the groups of the last.
  for (const group of matrix.groups) if (group[axis]?.includes(items.at(-1)?.code ?? '')) group[axis].push(code);
  items.push({ code, label: `${NAMES[axis].label} ${items.length + 1}` });
}

function remove(matrix: Matrix, axis: Axis, index: number): void {
  const [removed] = matrix[axis].splice(index, 1);
  for (const group of matrix.groups) group[axis] &&= group[axis].filter((code) => code !== removed?.code);
  matrix.groups = matrix.groups.filter((group) => group[axis]?.length !== 0);
  matrix.cells = matrix.cells.filter((cell) => cell[NAMES[axis].key] !== removed?.code);
}

export const removeRow = (matrix: Matrix, index: number) => edited(matrix, (copy) => remove(copy, 'rows', index));
export const removeColumn = (matrix: Matrix, index: number) => edited(matrix, (copy) => remove(copy, 'columns', index));

/** Adds or removes rows and columns at the end. */
export const resizeMatrix = (matrix: Matrix, rows: number, columns: number) =>
  edited(matrix, (copy) => {
    for (const [axis, size] of [['rows', rows] as const, ['columns', columns] as const]) {
      while (copy[axis].length < size) append(copy, axis);
      while (copy[axis].length > Math.max(0, size)) remove(copy, axis, copy[axis].length - 1);
    }
  });

const CELL_STARTERS: Partial<Record<CellType, object>> = {
  dropdown: { choices: [{ code: 'c1', label: 'Item 1' }] },
  label: { label: '' },
};

/** A cell of a type with its defaults. An image cell needs `options.image`. */
export const newCell = (type: CellType, row: string, column: string, options: object = {}): Cell =>
  cellSchema.parse({ ...CELL_STARTERS[type], ...options, type, row, column });

const placeOf = (cell: Cell) => `${cell.row} ${cell.column}`;

/** Sets several cells at once, as when a whole row or column is edited. */
export const setCells = (matrix: Matrix, cells: Cell[]) =>
  edited(matrix, (copy) => {
    const replaced = new Set(cells.map(placeOf));
    copy.cells = [...copy.cells.filter((cell) => !replaced.has(placeOf(cell))), ...copyOf(cells)];
    dropStrayButtons(copy);
  });

export const setCell = (matrix: Matrix, cell: Cell) => setCells(matrix, [cell]);

const STEPS = { up: [-1, 0], down: [1, 0], left: [0, -1], right: [0, 1] } as const;

/** Swaps a cell with its neighbour, which must be in a group of the same type. */
export function moveCell(matrix: Matrix, row: string, column: string, towards: keyof typeof STEPS): Matrix | undefined {
  const grid = gridOf(matrix);
  const [r, c] = [codesOf(matrix.rows).indexOf(row), codesOf(matrix.columns).indexOf(column)];
  const [from, to] = [grid[r]?.[c], grid[r + STEPS[towards][0]]?.[c + STEPS[towards][1]]];
  if (!from || !to || (from.group?.type ?? 'custom') !== (to.group?.type ?? 'custom')) return undefined;
  const cells = matrix.cells.map((cell) => {
    const target = cell === from.cell ? to : cell === to.cell ? from : undefined;
    return target ? { ...cell, row: target.row.code, column: target.column.code } : cell;
  });
  return copyOf({ ...matrix, cells });
}

/** Adds a group, or replaces the one at `index`, unless it would overlap another. Its inputs become what it implies. */
export function putGroup(matrix: Matrix, group: CellGroup, index = matrix.groups.length): Matrix | undefined {
  const others = matrix.groups.filter((_group, place) => place !== index);
  if (others.some((other) => groupsOverlap(matrix, group, other))) return undefined;
  const codes = others.map((other) => other.code ?? '');
  const code = group.code ?? (codes.includes('') ? freeCode('g', codes, 2) : undefined);
  const isSameType = matrix.groups[index]?.type === group.type;
  return edited(matrix, (copy) => {
    const placed = (copy.groups[index] = copyOf({ ...group, code }));
    if (group.type !== 'custom' && !isSameType) {
      const inputs = gridOf(copy).flatMap((row) => row.filter((place) => place.group === placed && place.variable));
      const converted = new Set(inputs.map((place) => place.cell));
      copy.cells = copy.cells.filter((cell) => !converted.has(cell));
    }
    dropStrayButtons(copy);
  });
}

export const removeGroup = (matrix: Matrix, index: number) =>
  edited(matrix, (copy) => {
    copy.groups.splice(index, 1);
    dropStrayButtons(copy);
  });

/** A radio button cannot stand outside a group of radio buttons. */
function dropStrayButtons(matrix: Matrix): void {
  const places = gridOf(matrix).flat();
  const stray = new Set(
    places.filter((p) => p.type === 'radio' && impliedCellType(p.group) !== 'radio').map((p) => p.cell),
  );
  matrix.cells = matrix.cells.filter((cell) => !stray.has(cell));
}
