import type { Item, QuestionInput } from '@canvass/survey';

/** A question without the parts that every type has. */
export type QuestionBody = QuestionInput extends infer Q
  ? Q extends unknown
    ? Omit<Q, 'code' | 'text'> & { text?: string }
    : never
  : never;
type MatrixBody = Extract<QuestionBody, { type: 'matrix' }>;
type Cell = NonNullable<MatrixBody['cells']>[number];
export type CellInput = Cell extends infer C ? (C extends unknown ? Omit<C, 'row' | 'column'> : never) : never;

export const itemsOf = (choices: Item[]) => choices.map(({ code, label }) => ({ code, label }));

/** The one column of a list of fields. */
export const ONLY_COLUMN = { code: 'a', label: '' };

export const scaleMatrix = (
  rows: Item[],
  columns: Item[],
  type: 'rating' | 'checkboxes' | 'ranking' = 'rating',
): MatrixBody => ({
  type: 'matrix',
  rows: itemsOf(rows),
  columns: itemsOf(columns),
  groups: [{ type }],
});

export const cellsOf = (rows: Item[], columns: Item[], cell: CellInput) =>
  rows.flatMap((row) => columns.map((column): Cell => ({ ...cell, row: row.code, column: column.code })));

/** A matrix with the same field in every cell. */
export const fieldMatrix = (rows: Item[], columns: Item[], cell: CellInput): MatrixBody => ({
  type: 'matrix',
  rows: itemsOf(rows),
  columns: itemsOf(columns),
  cells: rows.length * columns.length > 10_000 ? [] : cellsOf(rows, columns, cell),
});
