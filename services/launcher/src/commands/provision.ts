import { setTimeout as sleep } from 'node:timers/promises';
import { ConfigurationError, configSchema, readEnvironment, SERVICE_NAMES } from '@canvass/platform';
import { withMongo, type MongoClient } from '../mongo-client';

const ELECTION_MS = 60_000;

/** A server that was started with --replSet and never initiated becomes a set of one, under the name it was reached by. */
async function awaitPrimary(client: MongoClient): Promise<void> {
  const admin = client.db('admin');
  const { isreplicaset: isUninitiated } = await admin.command({ hello: 1 });
  if (isUninitiated) {
    const { parsed } = await admin.command({ getCmdLineOpts: 1 });
    const _id: string = parsed.replication.replSet ?? parsed.replication.replSetName;
    await admin.command({ replSetInitiate: { _id, members: [{ _id: 0, host: String(client.options.hosts[0]) }] } });
  }
  for (
    const deadline = Date.now() + ELECTION_MS;
    !(await admin.command({ hello: 1 })).isWritablePrimary;
    await sleep(200)
  ) {
    if (Date.now() > deadline) throw new ConfigurationError('The server at MONGODB_URI has not become primary.');
  }
}

/** Gives each service that has a MONGODB_PASSWORD_SERVICE a user for its own database. Running it again changes passwords. */
export async function provision(): Promise<void> {
  const { MONGODB_URI, CANVASS_NAMESPACE } = readEnvironment(configSchema);
  const users = SERVICE_NAMES.flatMap((service) => {
    const pwd = process.env[`MONGODB_PASSWORD_${service.toUpperCase()}`];
    return pwd ? [{ name: `${CANVASS_NAMESPACE}_${service}`, pwd }] : [];
  });
  if (!MONGODB_URI || !users.length) {
    throw new ConfigurationError(
      "Set MONGODB_URI to an administrator's address, and MONGODB_PASSWORD_RUNTIME and so on for each service.",
    );
  }
  await withMongo(MONGODB_URI, async (client) => {
    await awaitPrimary(client);
    const admin = client.db('admin');
    for (const { name, pwd } of users) {
      const exists = (await admin.command({ usersInfo: name })).users.length > 0;
      await admin.command({
        [exists ? 'updateUser' : 'createUser']: name,
        pwd,
        roles: [{ role: 'readWrite', db: name }],
      });
      console.log(`The user ${name} can open the database ${name}, and no other.`);
    }
  });
}
