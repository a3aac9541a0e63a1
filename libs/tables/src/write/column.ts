/** `null` is "not answered". A `Date` is an instant; in a `date` column, midnight UTC of the day. */
export type Cell = string | number | Date | null;

/** A column as its distinct cells, and for each row a place among them. */
export interface CodedColumn {
  cells: Cell[];
  codes: ArrayLike<number>;
}

/** Chosen rows of data that is held by column. Batches that share their `columns` share the work of formatting. */
export interface CodedBatch {
  columns: CodedColumn[];
  rows: ArrayLike<number>;
}

export type Batch = Cell[][] | CodedBatch;
export type Batches = Iterable<Batch> | AsyncIterable<Batch>;

export function rowsOf(batch: Batch): Cell[][] {
  if (Array.isArray(batch)) return batch;
  const rows: Cell[][] = [];
  for (let at = 0; at < batch.rows.length; at++) {
    const row = batch.rows[at]!;
    rows.push(batch.columns.map(({ cells, codes }) => cells[codes[row]!]!));
  }
  return rows;
}

export interface Column {
  name: string;
  /** Default: `text`. */
  type?: 'text' | 'number' | 'date' | 'instant';
  /** The rest is kept by SPSS only. */
  label?: string;
  /** The longest text, in UTF-8 bytes. Default: 255. */
  width?: number;
  decimals?: number;
  measure?: 'nominal' | 'ordinal' | 'scale';
  valueLabels?: { value: string | number; label: string }[];
}
