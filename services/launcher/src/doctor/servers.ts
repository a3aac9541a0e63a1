import { once } from 'node:events';
import { createServer } from 'node:net';
import { tryServer } from '@canvass/mailer/transports/smtp';
import type { Environment } from '@canvass/platform';
import { natsOptions } from '@canvass/platform/cluster/bus';
import { connect } from 'nats';
import { DataFolder } from '../data-folder';
import { findBinary } from '../embedded/binaries';
import { MONGODB, NATS, type Release } from '../embedded/releases';
import { withMongo } from '../mongo-client';
import { fault, ok, warning, type Finding } from './finding';
import { checkRights } from './mongodb-rights';

const reason = (error: unknown) => (error as Error).message;

async function checkEmbedded(
  release: Release,
  { CANVASS_SERVERS_FROM }: Environment,
  series?: string,
): Promise<Finding> {
  return findBinary(release, CANVASS_SERVERS_FROM, series).then(
    (binary) => ok(`The embedded ${release.program} ${binary.series} comes from ${binary.source}.`),
    (error) => fault(reason(error)),
  );
}

export async function checkMongodb(environment: Environment): Promise<Finding> {
  const { MONGODB_URI, CANVASS_DATA, CANVASS_NAMESPACE } = environment;
  if (!MONGODB_URI) return checkEmbedded(MONGODB, environment, new DataFolder(CANVASS_DATA).read('mongod.version'));
  return withMongo(MONGODB_URI, async (client) => {
    const admin = client.db('admin');
    const { setName, msg, isWritablePrimary } = await admin.command({ hello: 1 });
    if (!setName && msg !== 'isdbgrid')
      return fault('MongoDB is not a replica set, which transactions need. One member is enough.');
    if (!isWritablePrimary) return fault('MONGODB_URI leads to a member that is not the primary.');
    const { version } = await admin.command({ buildInfo: 1 });
    if (parseInt(version) < 6) return fault(`MongoDB is ${version}, and Canvass needs 6.0 or later.`);
    // Fails on a server that wants a sign-in and got none.
    await admin.command({ listDatabases: 1, nameOnly: true, authorizedDatabases: true });
    const { authInfo } = await admin.command({ connectionStatus: 1, showPrivileges: true });
    return checkRights(`MongoDB ${version}`, CANVASS_NAMESPACE, authInfo);
  }).catch((error) => fault(reason(error)));
}

export async function checkNats(environment: Environment): Promise<Finding> {
  if (!environment.NATS_URL) return checkEmbedded(NATS, environment);
  try {
    const connection = await connect({ ...natsOptions(environment.NATS_URL), timeout: 5000, reconnect: false });
    const { version, jetstream, max_payload: most = 0 } = connection.info!;
    await connection.close();
    if (!jetstream) return fault('NATS runs without JetStream. Start it with --jetstream.');
    return most < 8 * 2 ** 20
      ? warning('Set max_payload to 8MB in NATS: a large event may not fit.')
      : ok(`NATS ${version} answers, with JetStream.`);
  } catch (error) {
    return fault(`NATS cannot be reached at NATS_URL: ${reason(error)}`);
  }
}

export const checkSmtp = (url: string): Promise<Finding> =>
  tryServer(url).then(
    () => ok("The mail server at SMTP_URL answers. Set the sender's address and send a test under Setup → Mail."),
    (error) => fault(`The mail server at SMTP_URL cannot be used: ${reason(error)}`),
  );

export async function checkPort({ HOST, PORT }: Environment): Promise<Finding> {
  const server = createServer();
  try {
    await once(server.listen(PORT, HOST), 'listening');
    server.close();
    return ok(`PORT ${PORT} is free on HOST ${HOST}.`);
  } catch (error) {
    const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    return isTaken
      ? warning(`PORT ${PORT} is taken. That is as it should be if Canvass is running.`)
      : fault(`Cannot listen on HOST ${HOST} and PORT ${PORT}: ${reason(error)}`);
  }
}
