import { createWriteStream, existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { ConfigurationError, VERSION, type Config } from '@canvass/platform';
import type { ClientSession } from 'mongoose';
import { KIND, MAGIC, recordOf, type CollectionName, type Header } from '../backup/archive';
import { collectionOf, isWorthKeeping, listCollections, secretCheckOf } from '../backup/collections';
import { connectToNats, holdBacklog, type Backlog } from '../backup/events';
import { progressLine } from '../backup/progress';
import { keepingSnapshot } from '../backup/snapshot-window';
import { withMongo, type MongoClient } from '../mongo-client';
import { withServers } from '../servers';

const SNAPSHOT_TOO_OLD = 239;

/** Events that waited in NATS are restored as owed by one service, whose relay publishes them again. */
const OUTBOX: CollectionName = { service: 'identity', name: 'outbox' };

interface Snapshot {
  collections: CollectionName[];
  session: ClientSession;
  backlog?: Backlog;
}

async function* recordsOf(
  client: MongoClient,
  config: Config,
  { collections, session, backlog }: Snapshot,
  count: ReturnType<typeof progressLine>,
) {
  const header: Header = {
    version: VERSION,
    madeAt: new Date(),
    secretCheck: secretCheckOf(config.CANVASS_SECRET),
    interests: backlog?.interests ?? [],
  };
  if (!process.env.CANVASS_SECRET) header.secret = config.CANVASS_SECRET;
  yield Buffer.concat([MAGIC, recordOf(KIND.header, header), recordOf(KIND.collection, OUTBOX)]);
  const owed = await collectionOf(client, config, OUTBOX)
    .find({}, { session, projection: { _id: 1 } })
    .toArray();
  const taken = new Set(owed.map(({ _id }) => String(_id)));
  for await (const event of backlog?.events() ?? []) {
    if (taken.has(event._id)) continue;
    taken.add(event._id);
    count(1, 'the waiting events');
    yield recordOf(KIND.document, event);
  }
  const marker = Buffer.of(KIND.document);
  for (const name of collections) {
    yield recordOf(KIND.collection, name);
    const cursor = collectionOf(client, config, name).find({}, { session, raw: true });
    while (await cursor.hasNext()) {
      const batch = cursor.readBufferedDocuments() as unknown as Buffer[];
      count(batch.length, `${name.service}.${name.name}`);
      yield Buffer.concat(batch.flatMap((bson) => [marker, bson]));
    }
  }
  yield recordOf(KIND.end, { documents: count(0, 'the end') });
}

/** Every service's data, and the events on their way, as they were at one moment, however much is written meanwhile. */
async function writeSnapshot(client: MongoClient, config: Config, output: Writable): Promise<number> {
  const collections = (await listCollections(client, config)).filter(isWorthKeeping);
  if (!collections.length)
    throw new ConfigurationError('There is no data here. Check CANVASS_DATA, or MONGODB_URI and CANVASS_NAMESPACE.');
  let session = client.startSession({ snapshot: true });
  // A session's first read fixes its moment.
  const takeSnapshot = async () => {
    await session.endSession();
    session = client.startSession({ snapshot: true });
    await collectionOf(client, config, OUTBOX).findOne({}, { session });
  };
  const nats = await connectToNats(config);
  if (!nats) console.error('NATS does not answer, so events that wait there are left out.');
  const count = progressLine('Read');
  try {
    const backlog = nats && (await holdBacklog(nats, config, takeSnapshot));
    const records = recordsOf(client, config, { collections, session, backlog }, count);
    await keepingSnapshot(client, () => pipeline(records, createGzip({ level: 1 }), output));
    return count(0, 'the end');
  } catch (error) {
    if ((error as { code?: unknown }).code !== SNAPSHOT_TOO_OLD) throw error;
    throw new ConfigurationError(
      'The backup outlasted its snapshot. Use a MongoDB user who may set parameters, or raise minSnapshotHistoryWindowInSeconds.',
    );
  } finally {
    await session.endSession();
    await nats?.close();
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
