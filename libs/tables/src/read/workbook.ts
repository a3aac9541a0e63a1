import { posix } from 'node:path';
import { FileError } from '../files/file-error';
import { xmlParser, type XmlHandlers } from '../files/xml';
import type { Zip } from '../files/zip';

const MAX_SHARED_CHARACTERS = 128 * 2 ** 20;

export interface Workbook {
  /** Paths of the visible sheets, in order. */
  sheets: string[];
  strings: string[];
  /** For each cell style: a date, a number of digits to pad to, or neither. */
  styles: ('date' | number | undefined)[];
  /** The serial number of 1 January 1970. */
  epoch: number;
}

const local = (name: string) => name.slice(name.indexOf(':') + 1);

/** Parses one part, without namespace prefixes, and pauses after each chunk. */
export async function* parsePart(zip: Zip, path: string, handlers: XmlHandlers): AsyncGenerator<void> {
  const parser = xmlParser({
    open: (name, attributes) => handlers.open?.(local(name), attributes),
    text: handlers.text,
    close: (name) => handlers.close?.(local(name)),
  });
  const decoder = new TextDecoder();
  let sinceLastTag = 0;
  for await (const chunk of zip.stream(path)) {
    sinceLastTag = chunk.includes('</') ? 0 : sinceLastTag + chunk.length;
    if (sinceLastTag > 2 ** 26) throw new FileError('file-too-large', 'A cell of the workbook is larger than 64 MB.');
    parser.write(decoder.decode(chunk, { stream: true }));
    yield;
  }
  parser.close();
}

async function readPart(zip: Zip, path: string, handlers: XmlHandlers): Promise<void> {
  if (!zip.has(path)) return;
  const steps = parsePart(zip, path, handlers);
  while (!(await steps.next()).done);
}

/** Excel writes a control character as _x000D_. */
export const unescapeCell = (text: string) =>
  text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

async function readStrings(zip: Zip): Promise<string[]> {
  const strings: string[] = [];
  let [text, inText, phonetic, size] = ['', false, false, 0];
  await readPart(zip, 'xl/sharedStrings.xml', {
    open(name) {
      if (name === 'rPh') phonetic = true;
      inText = name === 't' && !phonetic;
    },
    text: (piece) => void (inText && (text += piece)),
    close(name) {
      inText = false;
      if (name === 'rPh') phonetic = false;
      if (name !== 'si') return;
      size += text.length + 16;
      if (size > MAX_SHARED_CHARACTERS) throw new FileError('file-too-large', 'The workbook has over 128 MB of text.');
      strings.push(unescapeCell(text));
      text = '';
    },
  });
  return strings;
}

function styleOf(id: number, code: string | undefined): Workbook['styles'][number] {
  if (code === undefined)
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 58) ? 'date' : 0;
  if (/^0{2,30}$/.test(code)) return code.length;
  return /[dmyh]/i.test(code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|\\./g, '')) ? 'date' : undefined;
}

async function readStyles(zip: Zip): Promise<Workbook['styles']> {
  const codes = new Map<string | undefined, string | undefined>();
  const styles: Workbook['styles'] = [];
  let inCellStyles = false;
  await readPart(zip, 'xl/styles.xml', {
    open(name, { numFmtId, formatCode }) {
      if (name === 'numFmt' && codes.size < 2 ** 16) codes.set(numFmtId, formatCode);
      if (name === 'cellXfs') inCellStyles = true;
      if (name === 'xf' && inCellStyles && styles.length < 2 ** 16) {
        styles.push(styleOf(Number(numFmtId), codes.get(numFmtId)));
      }
    },
    close: (name) => void (name === 'cellXfs' && (inCellStyles = false)),
  });
  return styles;
}

export async function readWorkbook(zip: Zip): Promise<Workbook> {
  const paths = new Map<string | undefined, string>();
  await readPart(zip, 'xl/_rels/workbook.xml.rels', {
    open(_, { Id, Target = '' }) {
      const path = posix.resolve('/xl', Target).slice(1);
      if (zip.has(path) && paths.size < zip.entries.length) paths.set(Id, path);
    },
  });
  const sheets = new Set<string>();
  let epoch = 25569;
  await readPart(zip, 'xl/workbook.xml', {
    open(name, attributes) {
      if (name === 'workbookPr' && /^(1|true)$/.test(attributes.date1904 ?? '')) epoch = 24107;
      if (name !== 'sheet' || /hidden/i.test(attributes.state ?? '')) return;
      const path = paths.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
      if (path) sheets.add(path);
    },
  });
  return { sheets: [...sheets], epoch, strings: await readStrings(zip), styles: await readStyles(zip) };
}
