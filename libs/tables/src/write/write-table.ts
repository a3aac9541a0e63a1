import type { Batches, Column } from './column';
import { writeCsv, type CsvOptions } from './csv';
import { writeSav } from './sav';
import { writeXlsx } from './xlsx';

export const MEDIA_TYPES = {
  csv: 'text/csv; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  sav: 'application/x-spss-sav',
};

export type TableFormat = keyof typeof MEDIA_TYPES;

/** Streams a table in constant memory. When `batches` fails the stream fails, so a short file never looks whole. */
export function writeTable(
  format: TableFormat,
  columns: Column[],
  batches: Batches,
  options: CsvOptions & { rowCount?: number } = {},
): AsyncGenerator<Uint8Array> {
  if (format === 'xlsx') return writeXlsx(columns, batches);
  if (format === 'sav') return writeSav(columns, batches, options.rowCount);
  return writeCsv(columns, batches, options);
}
