import iconv from 'iconv-lite';
import { codedCsvWriter } from './coded-csv';
import { rowsOf, type Batches, type Cell, type Column } from './column';
import { isoTime } from './iso-time';

export interface CsvOptions {
  delimiter?: string;
  rowDelimiter?: string;
  /** Encloses text. When empty, delimiters inside a text become spaces. */
  quote?: string;
  /** Stands for `quote` inside a text. Default: `quote` twice. */
  quoteReplacement?: string;
  /** Encloses every text, and not only those that need it. */
  quoteAll?: boolean;
  encoding?: string;
}

const literal = (text: string) => text.replace(/[^\w]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** What a spreadsheet would run as a formula. An apostrophe before it keeps it text, and `readTable` takes that off. */
const FORMULA = /^'*[=+\-@\t\r]/;
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?$/;

function textWriter({ delimiter = ',', rowDelimiter = '\r\n', quote = '"', quoteReplacement, quoteAll }: CsvOptions) {
  const breaks = `${literal(delimiter)}|${literal(rowDelimiter)}|[\\r\\n]`;
  // Semicolons and tabs are enclosed too: a spreadsheet set to split at them would start a new cell there.
  const needsQuotes = new RegExp(`${breaks}|[;\\t]|^\\s|\\s$${quote && `|${literal(quote)}`}`);
  const needsCare = new RegExp(`${needsQuotes.source}|${FORMULA.source}`);
  const everyBreak = new RegExp(breaks, 'g');
  return (cell: string): string => {
    if (!quoteAll && !needsCare.test(cell)) return cell;
    const text = FORMULA.test(cell) && !NEGATIVE_NUMBER.test(cell) ? `'${cell}` : cell;
    if (!quote) return text.replace(everyBreak, ' ');
    if (!quoteAll && !needsQuotes.test(text)) return text;
    return quote + text.replaceAll(quote, () => quoteReplacement ?? quote + quote) + quote;
  };
}

/** By default RFC 4180 in UTF-8 with a byte-order mark, which Excel needs to see the encoding. */
export async function* writeCsv(columns: Column[], batches: Batches, options: CsvOptions = {}) {
  const { delimiter = ',', rowDelimiter = '\r\n', encoding = 'utf-8' } = options;
  const writeText = textWriter(options);
  const isUtf8 = /^utf-?8$/i.test(encoding);
  const encode = (text: string) => (isUtf8 ? Buffer.from(text) : iconv.encode(text, encoding, { addBOM: false }));

  function writeCell(cell: Cell, index: number): string {
    if (typeof cell === 'string') return cell && writeText(cell);
    if (typeof cell === 'number') return `${cell}`;
    if (!cell) return '';
    return columns[index]?.type === 'date' ? isoTime(cell).slice(0, 10) : isoTime(cell);
  }

  const mark = /^utf/i.test(encoding) ? '\ufeff' : '';
  yield encode(mark + columns.map((column) => writeText(column.name)).join(delimiter) + rowDelimiter);
  const withDelimiter = (cell: Cell, index: number) =>
    writeCell(cell, index) + (index < columns.length - 1 ? delimiter : rowDelimiter);
  const writeCoded = codedCsvWriter(withDelimiter);
  for await (const batch of batches) {
    const isCoded = isUtf8 && !Array.isArray(batch);
    const writeRow = (row: Cell[]) => columns.map((_, index) => withDelimiter(row[index] ?? null, index)).join('');
    const bytes = isCoded ? await writeCoded(batch) : encode(rowsOf(batch).map(writeRow).join(''));
    if (bytes.length) yield bytes;
  }
}
