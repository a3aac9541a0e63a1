import { createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { ConfigurationError, type Config } from '@canvass/platform';
import { documentOf, KIND, readArchive, valueOf, type CollectionName, type Header } from '../backup/archive';
import { collectionOf, createClustered, listCollections, secretCheckOf } from '../backup/collections';
import { DataFolder } from '../data-folder';
import { withMongo, type MongoClient } from '../mongo-client';
import { provideServers } from '../servers';

const BATCH_BYTES = 4 * 2 ** 20;

/** Reads the file to its end, so that nothing is touched for a backup that is not whole. */
async function verified(path: string): Promise<Header> {
  let header: Header | undefined;
  for await (const { kind, bson } of readArchive(path)) if (kind === KIND.header) header = valueOf<Header>(bson);
  if (!header) throw new ConfigurationError('This backup has no header.');
  return header;
}

async function makeRoom(client: MongoClient, config: Config, mayReplace: boolean): Promise<void> {
  const collections = (await listCollections(client, config)).map((name) => collectionOf(client, config, name));
  for (const collection of mayReplace ? [] : collections) {
    if (!(await collection.findOne({}, { projection: { _id: 1 } }))) continue;
    throw new ConfigurationError(
      'This instance has data. Restore into an empty one, or stop it and add --replace to delete all that it holds.',
    );
  }
  for (const collection of collections) await collection.drop();
}

async function load(client: MongoClient, config: Config, path: string): Promise<number> {
  let name: CollectionName | undefined;
  let [batch, bytes, count]: [ReturnType<typeof documentOf>[], number, number] = [[], 0, 0];
  for await (const { kind, bson } of readArchive(path)) {
    if (batch.length && (kind !== KIND.document || bytes > BATCH_BYTES)) {
      count += (await collectionOf(client, config, name!).insertMany(batch)).insertedCount;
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
  return count;
}

async function restoreFile(path: string, mayReplace: boolean): Promise<void> {
  const { secret, secretCheck, madeAt, version } = await verified(path);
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
      return load(client, config, path);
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
