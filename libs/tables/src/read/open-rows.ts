import { ReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { chunksOf, prepend, type ByteSource } from '../files/bytes';
import { FileError } from '../files/file-error';
import { sniff } from '../files/sniff';
import { StreamDecoder } from '../files/text';
import { openZip, type Zip } from '../files/zip';
import { sheetRows } from './sheet-rows';
import type { ReadOptions, Row, Table, TableLimits } from './table';
import { openText } from './text-rows';
import { readWorkbook } from './workbook';

/** A file's rows before any is known to be the header. A workbook offers each of its sheets. */
export interface RawRows extends Pick<Table, 'format' | 'encoding' | 'separator'> {
  sheets: AsyncGenerator<Row[]>[];
}

const wrongKind = (description: string) =>
  new FileError('wrong-file-kind', `This is ${description}, not a table. Save it as CSV or as XLSX.`);

const FOREIGN_PARTS = {
  'word/document.xml': 'a Word document',
  'ppt/presentation.xml': 'a PowerPoint presentation',
  'xl/workbook.bin': 'a binary Excel workbook (.xlsb)',
  'content.xml': 'an OpenDocument file',
  'Index/Document.iwa': 'an Apple Numbers or Pages file',
};

function onlyTableIn(zip: Zip): string {
  const foreign = Object.entries(FOREIGN_PARTS).find(([part]) => zip.has(part));
  if (foreign) throw wrongKind(foreign[1]);
  const names = zip.entries.map((entry) => entry.name);
  const candidates = [/\.(csv|tsv|tab|xlsx)$/i, /\.txt$/i].map((ending) => names.filter((name) => ending.test(name)));
  const tables = candidates.find((found) => found.length) ?? (names.length === 1 ? names : []);
  if (tables.length === 1) return tables[0]!;
  const held = tables.length ? `several tables (${tables.slice(0, 5).join(', ')})` : 'no CSV, text or XLSX file';
  throw new FileError('wrong-file-kind', `The archive holds ${held}. It must hold exactly one.`);
}

/** An archive is read from its end. One that lies on disk stays there, and passes only to have its size checked. */
async function whole(source: ByteSource, chunks: AsyncGenerator<Buffer>): Promise<Uint8Array | { path: string }> {
  if (ArrayBuffer.isView(source)) return source;
  if (!(source instanceof ReadStream)) return buffer(chunks);
  while (!(await chunks.next()).done);
  return { path: String(source.path) };
}

export async function openRows(
  source: ByteSource,
  options: ReadOptions,
  limits: TableLimits,
  isUnpacked = false,
): Promise<RawRows> {
  const rest = chunksOf(source, limits.bytes);
  const head: Buffer | undefined = (await rest.next()).value;
  if (!head) throw new FileError('file-empty', 'The file is empty.');
  const chunks = prepend([head], rest);
  const { kind, description } = sniff(head);

  if (kind === 'text') {
    const decoder = new StreamDecoder(typeof source === 'string' ? 'utf-8' : options.encoding);
    const { separator, batches } = await openText(decoder.decode(chunks), options, limits);
    return {
      format: 'text',
      separator,
      sheets: [batches],
      get encoding() {
        return decoder.encoding;
      },
    };
  }
  if (kind !== 'zip') throw wrongKind(description);

  const zip = await openZip(await whole(source, chunks), { unpackedBytes: limits.unpackedBytes });
  if (zip.has('xl/workbook.xml')) {
    const workbook = await readWorkbook(zip);
    const sheets = workbook.sheets.map((path) => sheetRows(zip, workbook, path, limits));
    return { format: 'xlsx', encoding: 'utf-8', separator: undefined, sheets };
  }
  if (isUnpacked) throw wrongKind('an archive inside an archive');
  return openRows(zip.stream(onlyTableIn(zip)), options, limits, true);
}
