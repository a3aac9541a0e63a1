/** `null` is "not answered". A `Date` is an instant; in a `date` column, midnight UTC of the day. */
export type Cell = string | number | Date | null;

export type Batches = Iterable<Cell[][]> | AsyncIterable<Cell[][]>;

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
