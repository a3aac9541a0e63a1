import { SERVICE_NAMES, type Config } from '@canvass/platform';
import { Keys } from '@canvass/platform/keys';
import type { MongoClient } from '../mongo-client';
import type { CollectionName } from './archive';

export const secretCheckOf = (secret: string) => new Keys(secret).mac('backup', 'check');

export const collectionOf = (client: MongoClient, { CANVASS_NAMESPACE }: Config, { service, name }: CollectionName) =>
  client.db(`${CANVASS_NAMESPACE}_${service}`).collection(name);

export async function listCollections(client: MongoClient, config: Config): Promise<CollectionName[]> {
  const found: CollectionName[] = [];
  for (const service of SERVICE_NAMES) {
    const database = client.db(`${config.CANVASS_NAMESPACE}_${service}`);
    const listed = await database.listCollections({ type: 'collection' }, { nameOnly: true }).toArray();
    found.push(...listed.filter(({ name }) => !name.startsWith('system.')).map(({ name }) => ({ service, name })));
  }
  return found;
}

/** Leases and attempts belong to running processes, and reporting rebuilds its copy from the responses. */
export const isWorthKeeping = ({ service, name }: CollectionName) =>
  !['leases', 'throttles'].includes(name) && !(service === 'reporting' && /^(copies|segments\.)/.test(name));
