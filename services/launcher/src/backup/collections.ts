import type { Config } from '@canvass/platform';
import { Keys } from '@canvass/platform/keys';
import { DATABASE_OWNERS, type MongoClient } from '../mongo-client';
import type { CollectionName } from './archive';

export const secretCheckOf = (secret: string) => new Keys(secret).mac('backup', 'check');

export const collectionOf = (client: MongoClient, { CANVASS_NAMESPACE }: Config, { service, name }: CollectionName) =>
  client.db(`${CANVASS_NAMESPACE}_${service}`).collection(name);

export const createClustered = (client: MongoClient, config: Config, name: CollectionName) =>
  client
    .db(collectionOf(client, config, name).dbName)
    .createCollection(name.name, { clusteredIndex: { key: { _id: 1 }, unique: true } });

export async function listCollections(client: MongoClient, config: Config): Promise<CollectionName[]> {
  const found: CollectionName[] = [];
  for (const service of DATABASE_OWNERS) {
    const database = client.db(`${config.CANVASS_NAMESPACE}_${service}`);
    for await (const { name, options } of database.listCollections({ type: 'collection' }, { nameOnly: false })) {
      if (!name.startsWith('system.')) found.push({ service, name, clustered: Boolean(options?.clusteredIndex) });
    }
  }
  return found;
}

/** Leases and attempts belong to running processes, and reporting rebuilds its copy from the responses. */
export const isWorthKeeping = ({ service, name }: CollectionName) =>
  !['leases', 'throttles'].includes(name) && !(service === 'reporting' && /^(copies|segments\.)/.test(name));
