export const TABLE_LIMITS = {
  bytes: 256 * 2 ** 20,
  /** Of a workbook or archive. Spreadsheet XML is some ten times the size of its CSV. */
  unpackedBytes: 2 * 2 ** 30,
  rows: 2_000_000,
  columns: 5000,
  rowCharacters: 1_000_000,
};
export type TableLimits = typeof TABLE_LIMITS;

export interface Row {
  /** As a spreadsheet shows it: from 1, counting titles, the header and empty rows. */
  number: number;
  /** Text as written, with leading zeros; under a header, one cell for each heading. */
  cells: string[];
  /** Why this row cannot be trusted. The rows around it can. */
  problem?: string;
}

export type Parsed<T> = { value: T; problem?: undefined } | { value?: undefined; problem: string };

export interface ReadOptions {
  /** Recognises a heading that the caller expects, which finds the header under any titles. */
  isHeading?: (cell: string) => boolean;
  /** With `optional`, a file in which `isHeading` recognises nothing is all data. Default: `required`. */
  header?: 'required' | 'optional';
  encoding?: string;
  separator?: string;
  decimalMark?: '.' | ',';
  dateOrder?: 'dmy' | 'mdy';
  limits?: Partial<TableLimits>;
}

export interface Table {
  format: 'text' | 'xlsx';
  encoding: string;
  separator: string | undefined;
  /** Empty when the file has no header. */
  headings: string[];
  /** The question texts that Qualtrics puts under its headings. */
  descriptions: string[];
  /** Up to the first thousand data rows, for previews. `batches` yields them too. */
  sample: Row[];
  /** Every data row that is not empty. Can be read once. */
  batches: AsyncIterable<Row[]>;
  /** Reads 1234.5, 1.234,5 or 1 234,5, by the decimal mark that the file is seen to use. */
  number(cell: string): Parsed<number>;
  /** Reads a day in any usual spelling, as YYYY-MM-DD. */
  date(cell: string): Parsed<string>;
  /** Reads a day with a time. Without an offset the time is UTC. */
  instant(cell: string): Parsed<Date>;
}
