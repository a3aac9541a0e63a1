import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { FileError, megabytes } from './file-error';

export type ByteSource = Uint8Array | string | AsyncIterable<Uint8Array>;

const CHUNK_BYTES = 64 * 1024;

export const asBuffer = (bytes: Uint8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** Cuts a source into even chunks, and lets other requests run between them. */
export async function* chunksOf(source: ByteSource, maxBytes: number): AsyncGenerator<Buffer> {
  const pieces = typeof source === 'string' ? [Buffer.from(source)] : ArrayBuffer.isView(source) ? [source] : source;
  let rest: Buffer = Buffer.alloc(0);
  let size = 0;
  for await (const piece of pieces) {
    size += piece.byteLength;
    if (size > maxBytes) throw new FileError('file-too-large', `The file is larger than ${megabytes(maxBytes)}.`);
    rest = rest.length ? Buffer.concat([rest, piece]) : asBuffer(piece);
    for (; rest.length >= CHUNK_BYTES; rest = rest.subarray(CHUNK_BYTES)) {
      yield rest.subarray(0, CHUNK_BYTES);
      await yieldToEventLoop();
    }
  }
  if (rest.length) yield rest;
}

/** Puts items that were read ahead back in front of the rest. */
export async function* prepend<T>(first: T[], rest: AsyncIterable<T>): AsyncGenerator<T> {
  yield* first;
  yield* rest;
}
