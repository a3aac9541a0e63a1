import { prepend } from '../files/bytes';
import { DelimitedParser } from './delimited';
import { usualWidth } from './header';
import type { ReadOptions, Row, TableLimits } from './table';

/** The rarer a character is in ordinary text, the more its regular use says, so ties go to the earlier one. */
const SEPARATORS = ['\t', ';', '|', ','];
const NO_SEPARATOR = '\0';

function detectSeparator(head: string, { isHeading }: ReadOptions): string {
  const trials = SEPARATORS.map((separator) => {
    const rows = new DelimitedParser(separator, Infinity)
      .push(head, true)
      .filter((row) => row.cells.some(Boolean))
      .slice(0, 200);
    const split = rows.filter((row) => row.cells.length > 1 && !row.problem);
    const width = usualWidth(split);
    const headings = rows.slice(0, 30).map((row) => row.cells.filter((cell) => cell && isHeading?.(cell)).length);
    const known = Math.max(0, ...headings);
    return {
      separator,
      known,
      splitsHeader: rows[headings.indexOf(known)]?.cells.length !== 1,
      regular: split.filter((row) => row.cells.length === width).length,
    };
  });
  const best = trials.reduce((a, b) => (b.known > a.known || (b.known === a.known && b.regular > a.regular) ? b : a));
  // Under a lone heading a comma is a decimal mark or part of a sentence.
  if (best.known === 1 && !best.splitsHeader) return NO_SEPARATOR;
  return best.regular ? best.separator : ',';
}

/** Undoes what protects a cell from spreadsheets: ="007" keeps zeros, and an apostrophe disarms a formula. */
function unguard(cell: string): string {
  if (cell[0] === "'") return /^'+[=+\-@\t\r]/.test(cell) ? cell.slice(1) : cell;
  return cell[0] === '=' ? (/^="([^"]*)"$/.exec(cell)?.[1] ?? cell) : cell;
}

function tidy(rows: Row[], text: string): Row[] {
  const damaged = text.includes('\ufffd');
  for (const row of rows) {
    row.cells = row.cells.map(unguard);
    if (damaged && row.cells.some((cell) => cell.includes('\ufffd'))) {
      row.problem ??= "This row has characters that do not fit the file's encoding. Save the file as UTF-8.";
    }
  }
  return rows;
}

export async function openText(texts: AsyncGenerator<string>, options: ReadOptions, limits: TableLimits) {
  let head = (await texts.next()).value ?? '';
  const declared = /^"?sep=(.)"?[,;]*(\r\n?|\n)/i.exec(head);
  if (declared) head = head.slice(declared[0].length);
  const separator = options.separator ?? declared?.[1] ?? detectSeparator(head, options);
  const parser = new DelimitedParser(separator, limits.rowCharacters);

  async function* batches() {
    let previous = '';
    for await (const text of prepend([head], texts)) {
      yield tidy(parser.push(text), previous + text);
      if (text) previous = text;
    }
    yield tidy(parser.push('', true), previous);
  }
  return { separator: separator === NO_SEPARATOR ? undefined : separator, batches: batches() };
}
