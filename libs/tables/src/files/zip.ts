import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import yauzl from 'yauzl';
import yazl from 'yazl';
import { asBuffer } from './bytes';
import { FileError, megabytes, messageOf } from './file-error';

export const ZIP_LIMITS = { entries: 2000, unpackedBytes: 256 * 2 ** 20 };

export interface Zip {
  /** Files only, without the folders and the hidden files that macOS adds. */
  entries: { name: string; size: number }[];
  has(name: string): boolean;
  stream(name: string): AsyncGenerator<Buffer>;
  read(name: string): Promise<Buffer>;
}

const damaged = (error: unknown) =>
  error instanceof FileError
    ? error
    : new FileError('file-unreadable', `The ZIP archive is damaged or cut short (${messageOf(error)}).`);

function listEntries(zip: yauzl.ZipFile, limits: typeof ZIP_LIMITS): Promise<Map<string, yauzl.Entry>> {
  if (zip.entryCount > limits.entries) {
    throw new FileError('file-too-large', `The archive has more than ${limits.entries} entries.`);
  }
  const entries = new Map<string, yauzl.Entry>();
  let unpacked = 0;
  return new Promise((resolve, reject) => {
    zip.on('error', reject).on('end', () => resolve(entries));
    zip.on('entry', (entry: yauzl.Entry) => {
      // yauzl fails a stream that outgrows its declared size, so the declared sizes can be trusted.
      unpacked += entry.uncompressedSize;
      if (unpacked > limits.unpackedBytes) {
        const limit = megabytes(limits.unpackedBytes);
        return reject(new FileError('file-too-large', `The archive unpacks to more than ${limit}.`));
      }
      if (entry.isEncrypted()) return reject(new FileError('file-unreadable', 'The archive has a password.'));
      if (!/\/$|(^|\/)(__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$)/.test(entry.fileName))
        entries.set(entry.fileName, entry);
      zip.readEntry();
    });
    zip.readEntry();
  });
}

/** Opens the file anew for each range, so that an archive which nobody reads any more holds no descriptor. */
class FileRanges extends yauzl.RandomAccessReader {
  constructor(private readonly path: string) {
    super();
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return createReadStream(this.path, { start, end: end - 1 });
  }
}

async function openDirectory(source: Uint8Array | { path: string }): Promise<yauzl.ZipFile> {
  const options = { lazyEntries: true, autoClose: false };
  if (ArrayBuffer.isView(source))
    return promisify<Buffer, yauzl.Options, yauzl.ZipFile>(yauzl.fromBuffer)(asBuffer(source), options);
  const open = promisify<FileRanges, number, yauzl.Options, yauzl.ZipFile>(yauzl.fromRandomAccessReader);
  return open(new FileRanges(source.path), (await stat(source.path)).size, options);
}

/** Opens an archive in memory or on disk. Names that climb out of it, and archives past the limits, are refused. */
export async function openZip(
  source: Uint8Array | { path: string },
  limits: Partial<typeof ZIP_LIMITS> = {},
): Promise<Zip> {
  try {
    const zip = await openDirectory(source);
    const entries = await listEntries(zip, { ...ZIP_LIMITS, ...limits });
    const openEntry = promisify<yauzl.Entry, Readable>(zip.openReadStream.bind(zip));
    async function* stream(name: string): AsyncGenerator<Buffer> {
      const entry = entries.get(name);
      if (!entry) throw new FileError('file-unreadable', `The archive lacks ${name}.`);
      try {
        yield* await openEntry(entry);
      } catch (error) {
        throw damaged(error);
      }
    }
    return {
      entries: [...entries].map(([name, entry]) => ({ name, size: entry.uncompressedSize })),
      has: (name) => entries.has(name),
      stream,
      read: (name) => buffer(stream(name)),
    };
  } catch (error) {
    throw damaged(error);
  }
}

export interface ZipFileToWrite {
  name: string;
  content: string | Uint8Array | AsyncIterable<string | Uint8Array>;
}

/** Streams an archive. Each file is asked for only once the one before it is written; a failure fails the stream. */
export async function* writeZip(
  files: Iterable<ZipFileToWrite> | AsyncIterable<ZipFileToWrite>,
): AsyncGenerator<Uint8Array> {
  const zip = new yazl.ZipFile();
  const output = zip.outputStream as Readable;
  let current: Readable | undefined;
  async function addAll() {
    for await (const { name, content } of files) {
      const source = Readable.from(ArrayBuffer.isView(content) ? [content] : content, { objectMode: false });
      current = source;
      zip.addReadStream(source, name, { compressionLevel: 3 });
      await new Promise((resolve, reject) => source.on('end', resolve).on('error', reject));
    }
    zip.end();
  }
  zip.on('error', (error: Error) => output.destroy(error));
  addAll().catch((error: Error) => output.destroy(error));
  try {
    yield* output;
  } finally {
    current?.destroy();
  }
}
