import { createWriteStream, existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { ConfigurationError, type Config } from '@canvass/platform';
import { RESTORE_MARK } from '@canvass/platform/store/migrations';
import { documentOf, KIND, readArchive, valueOf, type CollectionName, type Header } from '../backup/archive';
import { collectionOf, createClustered, listCollections, secretCheckOf } from '../backup/collections';
import { connectToNats, renewStream } from '../backup/events';
import { progressLine } from '../backup/progress';
import { DataFolder } from '../data-folder';
import { DATABASE_OWNERS, withMongo, type MongoClient } from '../mongo-client';
import { provideServers } from '../servers';

const BATCH_BYTES = 4 * 2 ** 20;

/** Reads the file to its end, so that nothing is touched for a backup that is not whole. */
async function verified(path: string): Promise<Header> {
  if (!existsSync(path)) throw new ConfigurationError(`There is no file ${path}.`);
  let header: Header | undefined;
  for await (const { kind, bson } of readArchive(path)) if (kind === KIND.header) header = valueOf<Header>(bson);
  if (!header) throw new ConfigurationError('This backup has no header.');
  return header;
}

/** While these hold a document no service starts, so nobody works on half of the data. */
const marksOf = (client: MongoClient, config: Config) =>
  DATABASE_OWNERS.map((service) => collectionOf(client, config, { service, name: RESTORE_MARK }));

async function makeRoom(client: MongoClient, config: Config, mayReplace: boolean): Promise<void> {
  const names = await listCollections(client, config);
  const collections = names
    .filter(({ name }) => name !== RESTORE_MARK)
    .map((name) => collectionOf(client, config, name));
  const wasInterrupted = collections.length < names.length;
  for (const collection of mayReplace || wasInterrupted ? [] : collections) {
    if (!(await collection.findOne({}, { projection: { _id: 1 } }))) continue;
    throw new ConfigurationError(
      'This instance has data. Restore into an empty one, or stop it and add --replace to delete all that it holds.',
    );
  }
  for (const mark of marksOf(client, config)) await mark.insertOne({});
  for (const collection of collections) await collection.drop();
}

async function renewEvents(config: Config, { interests = [] }: Header): Promise<void> {
  const nats = await connectToNats(config);
  if (nats) await renewStream(nats, config, interests).finally(() => nats.close());
  else
    console.error(
      `NATS does not answer. If it has a stream "${config.CANVASS_NAMESPACE}", delete that before you start.`,
    );
}

async function load(client: MongoClient, config: Config, path: string): Promise<number> {
  let name: CollectionName | undefined;
  let [batch, bytes]: [ReturnType<typeof documentOf>[], number] = [[], 0];
  const count = progressLine('Restored');
  for await (const { kind, bson } of readArchive(path)) {
    if (batch.length && (kind !== KIND.document || bytes > BATCH_BYTES)) {
      await collectionOf(client, config, name!).insertMany(batch);
      count(batch.length, `${name!.service}.${name!.name}`);
      [batch, bytes] = [[], 0];
    }
    if (kind === KIND.collection) {
      name = valueOf<CollectionName>(bson);
      if (name.clustered) await createClustered(client, config, name);
    }
    if (kind !== KIND.document) continue;
    batch.push(documentOf(bson));
    bytes += bson.length;
  }
  return count(0, 'the end');
}

async function restoreFile(path: string, mayReplace: boolean): Promise<void> {
  const header = await verified(path);
  const { secret, secretCheck, madeAt, version } = header;
  const { config, stop } = await provideServers({ join: false });
  try {
    const takesSecret = secret !== undefined && !process.env.CANVASS_SECRET;
    if (!takesSecret && secretCheckOf(config.CANVASS_SECRET) !== secretCheck) {
      const way = secret ? 'the text of the file "secret" in its CANVASS_DATA' : 'the value that it had';
      throw new ConfigurationError(`The backup's installation had another secret. Set CANVASS_SECRET to ${way}.`);
    }
    const count = await withMongo(config.MONGODB_URI, async (client) => {
      await makeRoom(client, config, mayReplace);
      if (takesSecret) new DataFolder(config.CANVASS_DATA).write('secret', secret);
      await renewEvents(config, header);
      const loaded = await load(client, config, path);
      for (const mark of marksOf(client, config)) await mark.drop();
      return loaded;
    });
    console.log(
      `Restored ${count} documents, as they were at ${madeAt.toISOString()} in Canvass ${version}. Start Canvass now.`,
    );
  } finally {
    await stop();
  }
}

export async function restore(args: string[]): Promise<void> {
  const [path, ...others] = args.filter((arg) => arg !== '--replace');
  if (!path || others.length)
    throw new ConfigurationError('Name the file, or - for standard input: canvass restore FILE [--replace]');
  const mayReplace = args.includes('--replace');
  if (path !== '-') return restoreFile(path, mayReplace);
  const folder = await mkdtemp(join(tmpdir(), 'canvass-restore-'));
  try {
    await pipeline(process.stdin, createWriteStream(join(folder, 'backup')));
    await restoreFile(join(folder, 'backup'), mayReplace);
  } finally {
    await rm(folder, { recursive: true });
  }
}
