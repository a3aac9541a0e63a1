import type { Parsed } from './table';
import { quoted } from './words';

export type DecimalMark = '.' | ',';

const SPELLINGS = {
  '.': /^[+-]?(\d+|[1-9]\d{0,2}(,\d{2,3})*,\d{3}|[1-9]\d{0,2}([ ']\d{3})+)?(\.\d*)?(e[+-]?\d+)?$/i,
  ',': /^[+-]?(\d+|[1-9]\d{0,2}([. ']\d{3})+)?(,\d+)?(e[+-]?\d+)?$/i,
};

function readWith(mark: DecimalMark, cell: string): number | undefined {
  if (cell.length > 60) return undefined;
  const text = cell.normalize('NFKC').trim().replace('\u2212', '-').replaceAll('’', "'");
  if (!/\d/.test(text) || !SPELLINGS[mark].test(text)) return undefined;
  const value = Number(text.replace(mark === '.' ? /[, ']/g : /[. ']/g, '').replace(',', '.'));
  return Number.isFinite(value) ? value : undefined;
}

/** The mark of the numbers that can be read in one way only, if they agree. */
export function detectDecimalMark(cells: string[]): DecimalMark | undefined {
  const marked = cells.filter((cell) => cell.length < 30 && /\d[.,]\d/.test(cell));
  const only = (mark: DecimalMark, other: DecimalMark) =>
    marked.some((cell) => readWith(mark, cell) !== undefined && readWith(other, cell) === undefined);
  const [point, comma] = [only('.', ','), only(',', '.')];
  return point === comma ? undefined : point ? '.' : ',';
}

/** Where the mark is not known, 1,234 is refused, and so is 1.234 unless `pointIsUsual`. */
export function parseNumber(cell: string, mark: DecimalMark | undefined, pointIsUsual: boolean): Parsed<number> {
  if (/^-?\d{1,15}$/.test(cell)) return { value: Number(cell) };
  const [point, comma] = [readWith('.', cell), readWith(',', cell)];
  const either = point ?? comma;
  if (either === undefined) return { problem: `${quoted(cell)} is not a number.` };
  if (point === undefined || comma === undefined || point === comma) return { value: either };
  if (mark) return { value: mark === '.' ? point : comma };
  if (pointIsUsual && cell.includes('.')) return { value: point };
  return {
    problem: `${quoted(cell)} could be ${point} or ${comma}. State the decimal mark, or write no thousands marks.`,
  };
}
