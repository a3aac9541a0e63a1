import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { ConfigurationError } from '@canvass/platform';
import mongoose from 'mongoose';
import type { Interest } from './events';

const { BSON } = mongoose.mongo;

/**
 * A backup is gzip around MAGIC and a run of records, each one byte for its kind and one BSON document: a header,
 * then for each collection its name and its documents, then an end that counts them.
 */
export const MAGIC = Buffer.from('CANVASS BACKUP 1\n');
export const KIND = { header: 1, collection: 2, document: 3, end: 4 } as const;
const MOST_RECORD_BYTES = 17 * 2 ** 20;

export interface Header {
  version: string;
  madeAt: Date;
  /** Tells whether an installation has the secret that the data was encrypted with. */
  secretCheck: string;
  /** Present when Canvass made the secret itself, as then the operator holds no copy of it. */
  secret?: string;
  /** The consumers of the event stream. */
  interests?: Interest[];
}

export interface CollectionName {
  service: string;
  name: string;
  /** Set for a collection that keeps its documents in the order of their ids, and so no order of arrival. */
  clustered?: boolean;
}

export const recordOf = (kind: number, value: object) => Buffer.concat([Buffer.of(kind), BSON.serialize(value)]);

export const valueOf = <T>(bson: Buffer) => BSON.deserialize(bson) as T;

/** Keeps each number's BSON type, so that a restored document is the one that was stored. */
export const documentOf = (bson: Buffer) => BSON.deserialize(bson, { promoteValues: false, bsonRegExp: true });

async function* recordsIn(chunks: AsyncIterable<Buffer>): AsyncGenerator<{ kind: number; bson: Buffer }> {
  let rest: Buffer = Buffer.alloc(0);
  let hasBegun = false;
  for await (const chunk of chunks) {
    rest = Buffer.concat([rest, chunk]);
    if (!hasBegun) {
      if (!rest.subarray(0, MAGIC.length).equals(MAGIC)) throw new Error('it does not begin as one');
      [rest, hasBegun] = [rest.subarray(MAGIC.length), true];
    }
    while (rest.length >= 5) {
      const length = rest.readInt32LE(1);
      if (length < 5 || length > MOST_RECORD_BYTES) throw new Error('a record has an impossible length');
      if (rest.length <= length) break;
      yield { kind: rest[0]!, bson: rest.subarray(1, length + 1) };
      rest = rest.subarray(length + 1);
    }
  }
}

/** The records of a backup. Throws, at the latest after the last one, if the file is damaged or cut short. */
export async function* readArchive(path: string) {
  let [documents, stated] = [0, -1];
  try {
    for await (const record of recordsIn(
      pipeline(createReadStream(path), createGunzip({ chunkSize: 2 ** 20 }), () => {}),
    )) {
      if (record.kind === KIND.document) documents++;
      if (record.kind === KIND.end) stated = valueOf<{ documents: number }>(record.bson).documents;
      yield record;
    }
    if (documents !== stated) throw new Error('its end is missing');
  } catch (error) {
    throw new ConfigurationError(`This is not a whole Canvass backup: ${(error as Error).message}.`);
  }
}
