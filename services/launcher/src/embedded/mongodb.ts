import { newId } from '@canvass/platform';
import mongoose from 'mongoose';
import { mkdirSync } from 'node:fs';
import type { DataFolder } from '../data-folder';
import type { Binary } from './binaries';
import { choosePort, stopOrphan, Supervised } from './processes';

type Admin = mongoose.mongo.Db;

const NAME = 'mongod';
const USER = 'canvass';
const AUTHENTICATION_FAILED = 18;
const ALREADY_INITIALISED = 23;

async function asAdmin(uri: string, work: (admin: Admin) => Promise<void>): Promise<void> {
  const client = new mongoose.mongo.MongoClient(uri, { serverSelectionTimeoutMS: 1000 });
  try {
    await work((await client.connect()).db('admin'));
  } finally {
    await client.close();
  }
}

async function requirePrimary(admin: Admin): Promise<void> {
  if (!(await admin.command({ hello: 1 })).isWritablePrimary) throw new Error('it has not become primary');
}

/** Until its first user exists, mongod lets a client on loopback set it up. Each step can be repeated. */
async function setUp(admin: Admin, host: string, password: string): Promise<void> {
  await admin
    .command({ replSetInitiate: { _id: 'canvass', members: [{ _id: 0, host }] } })
    .catch((error: { code?: number }) => {
      if (error.code !== ALREADY_INITIALISED) throw error;
    });
  await requirePrimary(admin);
  await admin.command({ createUser: USER, pwd: password, roles: ['root'] });
}

/** On another port than last time, the member does not recognise itself until it is told its new address. */
async function followPort(admin: Admin, host: string): Promise<void> {
  const { config } = await admin.command({ replSetGetConfig: 1 });
  if (config.members[0].host !== host) {
    await admin.command({ replSetReconfig: { ...config, members: [{ _id: 0, host }] }, force: true });
  }
  await requirePrimary(admin);
}

export async function startMongodb(data: DataFolder, binary: Binary) {
  await stopOrphan(data, NAME);
  const port = await choosePort(data, NAME);
  const password = data.keep('mongod.password', () => newId(32));
  data.keep('mongod.key', () => newId(64));
  data.keep('mongod.version', () => binary.series);
  mkdirSync(data.path('mongodb'), { recursive: true });
  const options = {
    dbpath: data.path('mongodb'),
    keyFile: data.path('mongod.key'),
    bind_ip: '127.0.0.1',
    port,
    replSet: 'canvass',
    oplogSize: 1024,
    wiredTigerCacheSizeGB: 1,
    networkMessageCompressors: 'disabled',
    // The slow-query log would print answers and addresses.
    slowOpSampleRate: 0,
  };
  const args = [...Object.entries(options).map(([name, value]) => `--${name}=${value}`), '--quiet'];
  if (process.platform !== 'win32') args.push('--nounixsocket');
  const server = new Supervised(NAME, binary.path, args, data);
  const host = `127.0.0.1:${port}`;
  const url = `mongodb://${USER}:${password}@${host}/?directConnection=true&authSource=admin`;
  await server.start(() =>
    asAdmin(url, (admin) => followPort(admin, host)).catch((error: { code?: number }) => {
      if (error.code !== AUTHENTICATION_FAILED) throw error;
      return asAdmin(`mongodb://${host}/?directConnection=true`, (admin) => setUp(admin, host, password));
    }),
  );
  return { url, server };
}
