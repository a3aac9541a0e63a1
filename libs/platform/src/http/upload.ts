import Busboy from '@fastify/busboy';
import { createReadStream, createWriteStream, type ReadStream } from 'node:fs';
import { readFile, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { newId } from '../ids';
import { invalidField, Problem } from '../problem';
import { limitedChunks } from './body';

/** A file that waits on disk while its request or job runs. */
export class Upload {
  readonly path = join(tmpdir(), `canvass-upload-${newId()}`);
  size = 0;

  constructor(
    readonly name: string,
    readonly contentType: string,
  ) {}

  async fill(source: Readable | AsyncIterable<Uint8Array>): Promise<this> {
    try {
      await pipeline(source, createWriteStream(this.path, { mode: 0o600 }));
    } catch (error) {
      await this.discard();
      throw error;
    }
    this.size = (await stat(this.path)).size;
    return this;
  }

  stream(): ReadStream {
    return createReadStream(this.path);
  }

  bytes(): Promise<Buffer> {
    return readFile(this.path);
  }

  discard(): Promise<void> {
    return rm(this.path, { force: true });
  }
}

const FIELD_BYTES = 2 ** 20;

/** Reads a multipart form: the file in the field `file`, and the other fields as text. */
export async function readUpload(request: Request, maxBytes: number) {
  const fields: Record<string, string> = {};
  let receiving: Promise<Upload> | undefined;
  let source: Readable | undefined;
  try {
    const parser = new Busboy({
      headers: { 'content-type': request.headers.get('content-type')! },
      limits: { fields: 50, fieldSize: FIELD_BYTES },
    });
    parser.on('field', (name, value) => (fields[name] = value));
    parser.on('file', (field, stream, name, _encoding, type) => {
      if (field !== 'file' || receiving) return void stream.on('error', () => {}).resume();
      source = stream;
      receiving = new Upload(name || 'upload', type).fill(stream);
      receiving.catch(() => {});
    });
    await pipeline(Readable.from(limitedChunks(request, maxBytes, FIELD_BYTES)), parser);
    const file = await receiving;
    if (file && file.size > maxBytes)
      throw invalidField('file', `The limit is ${maxBytes / 2 ** 20} MiB.`, 'too-large');
    return { fields, file };
  } catch (error) {
    source?.destroy();
    await (await receiving?.catch(() => undefined))?.discard();
    throw error instanceof Problem ? error : invalidField('file', 'The multipart form is malformed or was cut off.');
  }
}
