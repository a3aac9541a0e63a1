import { IdentityServiceService, UserChanged } from '@canvass/contracts/identity/v1/identity';
import { Client, credentials } from '@grpc/grpc-js';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { ServiceProcess } from './cluster/run';
import { configSchema, consume, implement, newId, Problem, readEnvironment, route, Service } from './index';
import { migrate } from './store/migrations';
import { fileForm, sharedInstance } from './testing';

const service = new Service('identity');
const Notes = service.db.model('notes');
const attempts = new Map();
let running, url;
let failedCalls = 0;

beforeAll(async () => {
  const variables = {
    ...sharedInstance().variables,
    PORT: '0',
    CANVASS_NAMESPACE: `kit${newId(6)}`,
    CANVASS_LOG_LEVEL: 'silent',
  };
  const { getGrants } = IdentityServiceService;
  service.define({
    routes: [route({ method: 'get', path: '/open', summary: 'Open', access: 'public', handle: async () => {} })],
    rpc: [
      implement(
        { getGrants },
        {
          getGrants: async ({ userId }) => {
            if (userId === 'away') throw new Problem('unavailable', `Failure ${++failedCalls}`);
            if (userId) throw new Problem('conflict', 'Mine', { code: 'own-code' });
            return new Promise(() => {});
          },
        },
      ),
    ],
    consumers: [
      consume(UserChanged, async ({ userId, change }, { once }) => {
        attempts.set(userId, (attempts.get(userId) ?? 0) + 1);
        if (change === 'poison') throw new Error('It always fails');
        await once((session) => Notes.updateOne({ _id: userId }, { $inc: { count: 1 } }, { upsert: true, session }));
        if (attempts.get(userId) === 1) throw new Error('It fails once, after its work');
      }),
    ],
  });
  running = new ServiceProcess(readEnvironment(configSchema, variables), [service]);
  url = await running.start();
});
afterAll(() => running.stop());

const event = (userId, change = 'created') => ({ userId, login: '', change });

test('an event goes out with its transaction or not at all, and its work is done once', async () => {
  const undone = service.db.transaction(async (session) => {
    await service.events.record(UserChanged, event('undone'), session);
    throw new Error('Undo');
  });
  await expect(undone).rejects.toThrow('Undo');
  await service.db.transaction((session) => service.events.record(UserChanged, event('done'), session));
  await expect.poll(() => attempts.get('done')).toBeGreaterThan(1);
  expect(await Notes.find().lean()).toEqual([{ _id: 'done', count: 1 }]);
});

test('a held event waits for its outcome, and goes out as it is when its holder falls silent', async () => {
  const [replaced, cancelled, silent] = await Promise.all(
    ['replaced', 'cancelled', 'silent'].map((name) => service.events.hold(UserChanged, event(name))),
  );
  await service.events.record(UserChanged, event('unheld'));
  await expect.poll(() => attempts.has('unheld')).toBe(true);
  await replaced.replace(event('final'));
  await cancelled.cancel();
  await expect.poll(() => attempts.has('final')).toBe(true);
  expect(attempts.has('silent')).toBe(false);
  await service.db.connection.collection('outbox').updateMany({}, { $set: { heldUntil: new Date(0) } });
  await expect.poll(() => attempts.has('silent')).toBe(true);
  await silent.replace(event('late'));
  await expect.poll(() => attempts.has('late')).toBe(true);
  expect(attempts.has('replaced') || attempts.has('cancelled')).toBe(false);
});

test('an event that keeps failing becomes a dead letter, and holds up no other', async () => {
  await service.events.record(UserChanged, event('bad', 'poison'));
  await service.events.record(UserChanged, event('after'));
  await expect.poll(() => Notes.exists({ _id: 'after' })).toBeTruthy();
  await expect.poll(() => service.consumers.countDeadLetters()).toBe(1);
});

test('a problem crosses gRPC whole, a call has a deadline, and a caller must share the secret', async () => {
  const identity = service.client('identity', IdentityServiceService);
  await expect(identity.getGrants({ userId: 'x' })).rejects.toMatchObject({
    status: 409,
    options: { code: 'own-code' },
  });
  await expect(identity.getGrants({ userId: '' }, { deadlineMs: 50 })).rejects.toMatchObject({ status: 503 });
  const stranger = new Client(service.host.directory.all()[0].grpcAddress, credentials.createInsecure(), {
    'grpc.enable_http_proxy': 0,
  });
  const { path, requestSerialize, responseDeserialize } = IdentityServiceService.getGrants;
  const error = await new Promise((resolve) =>
    stranger.makeUnaryRequest(path, requestSerialize, responseDeserialize, { userId: 'x' }, resolve),
  );
  stranger.close();
  expect(error.details).toBe('unauthenticated');
});

test('a failed call goes to the next replica, unless it must not be repeated', async () => {
  const [replica] = service.host.directory.all();
  const twin = { ...replica, grpcAddress: `ipv4:${replica.grpcAddress}` };
  const replicas = vi.spyOn(service.host.directory, 'replicasOf').mockReturnValue([replica, twin]);
  onTestFinished(() => replicas.mockRestore());
  const identity = service.client('identity', IdentityServiceService);
  await expect(identity.getGrants({ userId: 'away' })).rejects.toThrow('Failure 2');
  await expect(identity.getGrants({ userId: 'away' }, { once: true })).rejects.toThrow('Failure 3');
});

test('a service trusts no bare header', async () => {
  expect(
    (await fetch(`${url}/api/v1/open`, { headers: { 'x-canvass-caller': '{"user":{"superuser":true}}' } })).status,
  ).toBe(401);
});

test('a migration runs once when replicas start together, and older code refuses newer data', async () => {
  let runs = 0;
  const migrations = [{ number: 1, up: async () => void runs++ }];
  await Promise.all([1, 2, 3].map(() => migrate(service.db, service.leases, migrations)));
  expect(runs).toBe(1);
  await expect(migrate(service.db, service.leases, [])).rejects.toThrow('is at migration 1');
});

test('a lease has one holder at a time', async () => {
  expect(
    await service.leases.hold('work', async () => ['outer', await service.leases.hold('work', async () => 'inner')]),
  ).toEqual(['outer', undefined]);
  expect(await service.leases.hold('work', async () => 'free again')).toBe('free again');
});

test('a body that is malformed, too deep or too large gets a problem that says so', async () => {
  const { url, admin } = sharedInstance();
  const post = async (body, path = '/groups', type = 'application/json') => {
    const reply = await fetch(`${url}/api/v1${path}`, {
      method: 'POST',
      body,
      headers: { authorization: `Bearer ${admin.token}`, 'content-type': type },
    });
    expect(reply.headers.get('content-type')).toBe('application/problem+json');
    return (await reply.json()).detail;
  };
  expect(await post('{"name":')).toContain('not valid JSON');
  expect(await post('['.repeat(200) + ']'.repeat(200))).toContain('nested');
  expect(await post(JSON.stringify({ name: 'x'.repeat(2 ** 20) }))).toContain('limit of 1 MiB');
  expect(
    await post(
      '--x\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\ncut',
      '/panel/panelists/import',
      'multipart/form-data; boundary=x',
    ),
  ).toContain('cut off');
  expect((await admin.send('PUT', '/panel/logo', fileForm('big.png', Buffer.alloc(5 * 2 ** 20 + 1)))).status).toBe(413);
});
