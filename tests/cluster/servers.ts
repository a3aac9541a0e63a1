import { DataFolder } from '@canvass/launcher/data-folder';
import { findBinary } from '@canvass/launcher/embedded/binaries';
import { choosePort } from '@canvass/launcher/embedded/processes';
import { MONGODB, NATS } from '@canvass/launcher/embedded/releases';
import { eventually } from '@canvass/platform/testing';
import mongoose from 'mongoose';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A server that stays down when it is killed, until the test starts it again. */
function server(path, args) {
  let child, ended;
  return {
    start() {
      child = spawn(path, args, { stdio: 'ignore' });
      ended = once(child, 'close');
    },
    async kill() {
      child.kill('SIGKILL');
      await ended;
    },
  };
}

async function command(uri, document) {
  const client = await mongoose.mongo.MongoClient.connect(uri, { serverSelectionTimeoutMS: 5000 });
  return client
    .db('admin')
    .command(document)
    .finally(() => client.close());
}

/** A MongoDB replica set and NATS on loopback, for one test to harm. */
export async function startServers(memberCount) {
  const data = new DataFolder(mkdtempSync(join(tmpdir(), 'canvass-cluster-')));
  const [mongod, natsServer] = await Promise.all(
    [MONGODB, NATS].map((release) => findBinary(release, process.env.CANVASS_SERVERS_FROM ?? 'auto')),
  );
  const members = [];
  for (let index = 0; index < memberCount; index++) {
    const [port, folder] = [await choosePort(data, `mongod${index}`), data.path(`mongodb${index}`)];
    mkdirSync(folder);
    const args = [
      '--replSet=canvass',
      '--bind_ip=127.0.0.1',
      '--nounixsocket',
      '--oplogSize=128',
      '--wiredTigerCacheSizeGB=0.25',
    ];
    members.push({
      host: `127.0.0.1:${port}`,
      ...server(mongod.path, [...args, `--port=${port}`, `--dbpath=${folder}`]),
    });
  }
  const natsPort = await choosePort(data, 'nats');
  const settings = {
    listen: `127.0.0.1:${natsPort}`,
    jetstream: { store_dir: data.path('nats'), sync_interval: 'always' },
  };
  const nats = server(natsServer.path, ['--config', data.write('nats.conf', JSON.stringify(settings))]);
  for (const each of [...members, nats]) each.start();

  const direct = ({ host }) => `mongodb://${host}/?directConnection=true`;
  const set = {
    _id: 'canvass',
    members: members.map(({ host }, _id) => ({ _id, host })),
    settings: { electionTimeoutMillis: 5000 },
  };
  await eventually(() => command(direct(members[0]), { replSetInitiate: set }));
  const primary = () =>
    eventually(async () => {
      for (const member of members) if ((await command(direct(member), { hello: 1 })).isWritablePrimary) return member;
    });
  await primary();

  return {
    data,
    members,
    nats,
    primary,
    stepDown: () => eventually(async () => command(direct(await primary()), { replSetStepDown: 15 })),
    variables: {
      MONGODB_URI: `mongodb://${members.map(({ host }) => host)}/?replicaSet=canvass`,
      NATS_URL: `nats://127.0.0.1:${natsPort}`,
      CANVASS_DATA: data.root,
    },
    async stop() {
      await Promise.all([...members, nats].map((each) => each.kill()));
      rmSync(data.root, { recursive: true, force: true });
    },
  };
}
