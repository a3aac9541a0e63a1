import { FileError } from '../files/file-error';
import type { Row } from './table';

const UNCLOSED = 'A quotation mark opens a cell in this row and does not close it.';
const [TAB, LF, CR, SPACE, QUOTE] = [9, 10, 13, 32, 34];

/**
 * Splits delimited text into rows, a chunk at a time. CSV libraries either stop at a stray quotation mark or let it
 * swallow the rows below; here it costs the one row, which is named, and the rest are read.
 */
export class DelimitedParser {
  #text = '';
  #at = 0;
  #number = 0;
  readonly #separator: number;

  constructor(
    separator: string,
    private readonly maxRowCharacters: number,
  ) {
    this.#separator = separator.charCodeAt(0);
  }

  push(chunk: string, isLast = false): Row[] {
    this.#text = this.#text.slice(this.#at) + chunk;
    this.#at = 0;
    const rows: Row[] = [];
    for (let row; this.#at < this.#text.length && (row = this.#row(isLast));) rows.push(row);
    return rows;
  }

  /** The next row, or nothing if it may go on in the next chunk. */
  #row(isLast: boolean): Row | undefined {
    const text = this.#text;
    const overlong = text.length - this.#at > this.maxRowCharacters;
    const cells: string[] = [];
    let problem: string | undefined;
    let end = this.#at - 1;
    do {
      const start = this.#skipBlanks(end + 1);
      const close = text.charCodeAt(start) === QUOTE ? this.#closingQuote(start) : start;
      if (close < 0 && !isLast && !overlong) return undefined;
      end = this.#cellEnd(Math.max(start, close));
      if (close > start && this.#skipBlanks(close + 1) === end) {
        cells.push(text.slice(start + 1, close).replaceAll('""', '"'));
        continue;
      }
      // Text may follow the quotes, as in "Doe, Jane" <jane@example.org>, but only within one line.
      if (close < 0 || (close > start && /[\r\n]/.test(text.slice(start, close)))) {
        if (close > 0 && end === text.length && !isLast && !overlong) return undefined;
        problem = UNCLOSED;
        end = this.#cellEnd(start);
      }
      cells.push(text.slice(start, end).trim());
    } while (text.charCodeAt(end) === this.#separator);

    const unfinished = !isLast && end + (text.charCodeAt(end) === CR ? 1 : 0) >= text.length;
    if (end - this.#at > this.maxRowCharacters) {
      const limit = this.maxRowCharacters;
      throw new FileError('file-too-large', `Row ${this.#number + 1} is longer than ${limit} characters.`);
    }
    if (unfinished) return undefined;
    this.#at = end + (text.charCodeAt(end) === CR && text.charCodeAt(end + 1) === LF ? 2 : 1);
    return { number: ++this.#number, cells, ...(problem && { problem }) };
  }

  #skipBlanks(from: number): number {
    let code = this.#text.charCodeAt(from);
    while (code === SPACE || (code === TAB && this.#separator !== TAB)) code = this.#text.charCodeAt(++from);
    return from;
  }

  #closingQuote(open: number): number {
    let at = this.#text.indexOf('"', open + 1);
    while (at >= 0 && this.#text.charCodeAt(at + 1) === QUOTE) at = this.#text.indexOf('"', at + 2);
    return at;
  }

  #cellEnd(from: number): number {
    const text = this.#text;
    for (; from < text.length; from++) {
      const code = text.charCodeAt(from);
      if (code === this.#separator || code === LF || code === CR) break;
    }
    return from;
  }
}
