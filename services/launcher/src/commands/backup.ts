import { createWriteStream, existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { ConfigurationError, VERSION, type Config } from '@canvass/platform';
import { KIND, MAGIC, recordOf, type Header } from '../backup/archive';
import { collectionOf, isWorthKeeping, listCollections, secretCheckOf } from '../backup/collections';
import { withMongo, type MongoClient } from '../mongo-client';
import { withServers } from '../servers';

const SNAPSHOT_TOO_OLD = 239;

/** Every service's data as it was at one moment, however much is written meanwhile. */
async function writeSnapshot(client: MongoClient, config: Config, output: Writable): Promise<number> {
  const collections = (await listCollections(client, config)).filter(isWorthKeeping);
  if (!collections.length)
    throw new ConfigurationError('There is no data here. Check CANVASS_DATA, or MONGODB_URI and CANVASS_NAMESPACE.');
  const header: Header = { version: VERSION, madeAt: new Date(), secretCheck: secretCheckOf(config.CANVASS_SECRET) };
  if (!process.env.CANVASS_SECRET) header.secret = config.CANVASS_SECRET;
  const session = client.startSession({ snapshot: true });
  const marker = Buffer.of(KIND.document);
  let documents = 0;

  async function* chunks() {
    yield Buffer.concat([MAGIC, recordOf(KIND.header, header)]);
    for (const name of collections) {
      yield recordOf(KIND.collection, name);
      const cursor = collectionOf(client, config, name).find({}, { session, raw: true });
      while (await cursor.hasNext()) {
        const batch = cursor.readBufferedDocuments() as unknown as Buffer[];
        documents += batch.length;
        yield Buffer.concat(batch.flatMap((bson) => [marker, bson]));
      }
    }
    yield recordOf(KIND.end, { documents });
  }
  try {
    await pipeline(chunks, createGzip({ level: 1 }), output);
    return documents;
  } catch (error) {
    if ((error as { code?: unknown }).code !== SNAPSHOT_TOO_OLD) throw error;
    throw new ConfigurationError(
      'The backup outlasted its snapshot. Raise minSnapshotHistoryWindowInSeconds in MongoDB.',
    );
  } finally {
    await session.endSession();
  }
}

/** The file gets its name only once it is whole. */
async function toFile(path: string, write: (output: Writable) => Promise<number>): Promise<number> {
  const partial = `${path}.partial`;
  const output = createWriteStream(partial, { mode: 0o600, flush: true });
  await new Promise((resolve, reject) => {
    output
      .on('open', resolve)
      .on('error', (error) => reject(new ConfigurationError(`${path} cannot be written: ${error.message}`)));
  });
  try {
    const documents = await write(output);
    await rename(partial, path);
    return documents;
  } finally {
    await rm(partial, { force: true });
  }
}

export async function backup([path]: string[]): Promise<void> {
  if (!path) throw new ConfigurationError('Name the file, or - for standard output: canvass backup FILE');
  if (path !== '-' && existsSync(path)) throw new ConfigurationError(`${path} exists. A backup never replaces a file.`);
  const write = (output: Writable) =>
    withServers((config) => withMongo(config.MONGODB_URI, (client) => writeSnapshot(client, config, output)));
  const documents = await (path === '-' ? write(process.stdout) : toFile(path, write));
  const secret = process.env.CANVASS_SECRET
    ? 'Restoring it needs the same CANVASS_SECRET.'
    : "It holds the installation's secret.";
  console.error(`Backed up ${documents} documents. ${secret} Keep it as safe as the data itself.`);
}
