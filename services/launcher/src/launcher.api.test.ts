import {
  adminToken,
  ADMIN_PASSWORD,
  ApiClient,
  CanvassProcess,
  eventually,
  sharedInstance,
} from '@canvass/platform/testing';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { commandOf } from './embedded/processes';

function dataFolder() {
  const data = mkdtempSync(join(tmpdir(), 'canvass-launcher-'));
  const started = [];
  onTestFinished(async () => {
    for (const canvass of started) await canvass.stop();
    rmSync(data, { recursive: true, force: true });
  });
  const start = (names = ['gateway', 'identity'], more = {}) => {
    started.push(
      new CanvassProcess(['start', ...names], { CANVASS_DATA: data, CANVASS_ADMIN_PASSWORD: ADMIN_PASSWORD, ...more }),
    );
    return started.at(-1);
  };
  const serverPids = () =>
    ['mongod', 'nats-server'].map((name) => Number(readFileSync(join(data, `${name}.pid`), 'utf8')));
  return { data, start, serverPids };
}

test('the data outlives kill -9 of the servers, of the launcher and of all, and a stop ends the servers', async () => {
  const { data, start, serverPids } = dataFolder();
  let canvass = start();
  let url = await canvass.ready();
  const token = await adminToken(url);
  await new ApiClient(url, token).post('/groups', { name: 'Kept' });
  const expectServing = async () => {
    await eventually(async () => (await fetch(`${url}/readyz`)).ok);
    expect((await eventually(() => new ApiClient(url, token).get('/groups'))).items).toMatchObject([{ name: 'Kept' }]);
  };

  const killed = serverPids();
  for (const pid of killed) process.kill(pid, 'SIGKILL');
  await eventually(() => serverPids().every((pid) => !killed.includes(pid)));
  await expectServing();

  const second = start([]);
  expect([await second.ended, second.output]).toEqual([1, expect.stringContaining('already runs')]);

  const orphans = serverPids();
  await canvass.stop('SIGKILL');
  url = await (canvass = start()).ready();
  await expectServing();
  expect(orphans.filter((pid) => commandOf(pid).includes(data))).toEqual([]);

  await canvass.stop('SIGKILL');
  for (const pid of serverPids()) process.kill(pid, 'SIGKILL');
  // On another port this time, as when something else has taken the old one.
  rmSync(join(data, 'mongod.port'));
  url = await (canvass = start()).ready();
  await expectServing();

  const last = serverPids();
  await canvass.stop();
  expect([await canvass.ended, last.filter((pid) => commandOf(pid).includes(data))]).toEqual([0, []]);
});

test('data from another version of MongoDB is refused, with all four ways and the way out', async () => {
  const { data, start } = dataFolder();
  writeFileSync(join(data, 'mongod.version'), '5.0');
  const canvass = start(undefined, { NATS_URL: sharedInstance().variables.NATS_URL });
  expect(await canvass.ended).toBe(1);
  expect(canvass.output).toMatch(/MONGODB_URI.*the PATH.*vendor.*PyPI.*canvass backup/s);
});

test.each([
  [['start'], { PORT: 'eighty', NATS_URL: 'http://127.0.0.1' }, /PORT.*NATS_URL: must start with nats/s],
  [['start', 'kitchen'], {}, /no service "kitchen"/],
  [['launch'], {}, /no command "launch"/],
])('%j with %j fails at once and says why', async (args, variables, message) => {
  const canvass = new CanvassProcess(args, variables);
  expect([await canvass.ended, canvass.output]).toEqual([1, expect.stringMatching(message)]);
});

test('a generated password is printed on the first start only', async () => {
  const variables = { ...sharedInstance().variables, CANVASS_NAMESPACE: 'generated', CANVASS_ADMIN_PASSWORD: '' };
  const { start } = dataFolder();
  const first = start(undefined, variables);
  const url = await first.ready();
  const password = /the password (\S+)/.exec(first.output)[1];
  expect((await new ApiClient(url).send('POST', '/tokens', { login: 'admin', password })).status).toBe(201);
  const second = start(undefined, variables);
  await second.ready();
  expect(second.output).not.toContain('password');
});
