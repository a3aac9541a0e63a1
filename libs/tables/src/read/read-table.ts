import type { ByteSource } from '../files/bytes';
import { FileError } from '../files/file-error';
import { detectDateOrder, parseDate, parseInstant } from './dates';
import { findHeader } from './header';
import { detectDecimalMark, parseNumber } from './numbers';
import { openRows } from './open-rows';
import { TABLE_LIMITS, type ReadOptions, type Row, type Table, type TableLimits } from './table';

const SAMPLE_ROWS = 1000;

/** Around a table that was copied from a chat or a wiki. */
const isCodeFence = ({ cells }: Row) => cells.length === 1 && /^```\w*$/.test(cells[0]!);

const TOTAL = /^(grand )?(totals?|sum|summe|gesamt|totaal|totale|average|mean):?$/i;

/** A last row with "Total" and figures is the sheet's own sum, which as a response would distort every statistic. */
function markTotals(row: Row): void {
  const [first = '', ...others] = row.cells.filter(Boolean);
  const isTotals = TOTAL.test(first) && others.length > 0 && others.every((cell) => !/\p{L}/u.test(cell));
  if (isTotals) row.problem ??= `This last row begins with "${first}", so it was taken for a row of totals.`;
}

/** Dashes right under the header are a rule, or a row of units that has none. As data they would be an empty response. */
function markDashes(row: Row): void {
  const filled = row.cells.filter((cell) => cell.trim());
  const isDashes = filled.length > 1 && filled.every((cell) => /^[-–—]+$/.test(cell.trim()));
  if (isDashes) row.problem ??= 'This first row holds only dashes, so it was taken for a part of the header.';
}

async function* filledRows(batches: AsyncIterable<Row[]>, limits: TableLimits): AsyncGenerator<Row[]> {
  let count = 0;
  for await (const batch of batches) {
    const rows = batch.filter((row) => row.cells.some((cell) => cell.trim()) && !isCodeFence(row));
    count += rows.length;
    if (count > limits.rows) throw new FileError('file-too-large', `The file has more than ${limits.rows} rows.`);
    const wide = rows.find((row) => row.cells.length > limits.columns);
    if (wide) throw new FileError('file-too-large', `Row ${wide.number} has more than ${limits.columns} columns.`);
    if (rows.length) yield rows;
  }
}

/** Reads the start of each sheet, and takes the first that has a known heading, else the first that is a table. */
async function chooseSheet(sheets: AsyncGenerator<Row[]>[], { isHeading }: ReadOptions, limits: TableLimits) {
  let best: { top: Row[]; rest: AsyncGenerator<Row[]>; merit: number } | undefined;
  for (const sheet of sheets) {
    const rest = filledRows(sheet, limits);
    let top: Row[] = [];
    for (let step; top.length < SAMPLE_ROWS && !(step = await rest.next()).done;) top = top.concat(step.value);
    const isTable = top.filter((row) => row.cells.filter(Boolean).length > 1).length > 1;
    const isKnown = top.slice(0, 30).some((row) => row.cells.some((cell) => cell && isHeading?.(cell)));
    const merit = isKnown || (isTable && !isHeading) ? 3 : isTable ? 2 : Math.min(top.length, 1);
    if (merit > (best?.merit ?? 0)) best = { top, rest, merit };
    if (merit === 3) break;
  }
  if (!best) throw new FileError('file-empty', 'The file has no rows.');
  return best;
}

/** Gives the row one cell for each heading. A cell past the last one means that the columns have slipped. */
function fit(row: Row, width: number): Row {
  if (!width || row.cells.length === width) return row;
  const count = row.cells.findLastIndex(Boolean) + 1;
  if (count > width) row.problem ??= `This row has ${count} cells, but the header has ${width}.`;
  row.cells = Array.from({ length: width }, (_, index) => row.cells[index] ?? '');
  return row;
}

/**
 * Opens a CSV, TSV, text or XLSX file, or a ZIP archive of one, as people save them. Its kind, encoding, separator
 * and header are found from the content. Throws a `FileError` for what cannot be read at all.
 */
export async function readTable(source: ByteSource, options: ReadOptions = {}): Promise<Table> {
  const limits = { ...TABLE_LIMITS, ...options.limits };
  const raw = await openRows(source, options, limits);
  const { top, rest } = await chooseSheet(raw.sheets, options, limits);
  const { headings, descriptions, dataStart } = findHeader(top, options);
  const data = top.slice(dataStart);
  if (data[0]) markDashes(data[0]);
  const used = data.reduce((most, row) => Math.max(most, row.cells.findLastIndex(Boolean) + 1), 0);
  while (headings.length > used && !headings.at(-1)) headings.pop();

  const sample = data.slice(0, SAMPLE_ROWS).map((row) => fit(row, headings.length));
  const cells = sample.flatMap((row) => row.cells);
  const mark = options.decimalMark ?? (raw.format === 'xlsx' ? '.' : detectDecimalMark(cells));
  const order = options.dateOrder ?? detectDateOrder(cells);

  async function* batches() {
    let held = data;
    for await (const rows of rest) {
      if (held.length) yield held.map((row) => fit(row, headings.length));
      held = rows;
    }
    if (!held.length) return;
    markTotals(held.at(-1)!);
    yield held.map((row) => fit(row, headings.length));
  }
  return {
    format: raw.format,
    encoding: raw.encoding,
    separator: raw.separator,
    headings,
    descriptions,
    sample,
    batches: batches(),
    number: (cell) => parseNumber(cell, mark, raw.separator !== ';'),
    date: (cell) => parseDate(cell, order),
    instant: (cell) => parseInstant(cell, order),
  };
}

/** Every data row at once, for files that are known to be small. */
export async function allRows(table: Table): Promise<Row[]> {
  const batches: Row[][] = [];
  for await (const batch of table.batches) batches.push(batch);
  return batches.flat();
}
