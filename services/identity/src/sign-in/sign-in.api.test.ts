import { ApiClient, CanvassProcess, sharedInstance, startInstance } from '@canvass/platform/testing';
import { TOTP } from 'otpauth';
import { expect, onTestFinished, test } from 'vitest';

const canvass = sharedInstance();
const { stranger } = canvass;
const OURS = { 'x-canvass-request': '1' };

const signIn = ({ login, password }, more = {}, client = stranger) =>
  client.send('POST', '/sessions', { login, password, ...more }, OURS);
const cookieOf = async (user) => ({ cookie: (await signIn(user)).headers.get('set-cookie').split(';')[0] });
const me = async (headers) => (await stranger.send('GET', '/me', undefined, headers)).status;

test('the cookie is closed to scripts, and a change made with it needs our header', async () => {
  const user = await canvass.newUser();
  expect((await signIn(user)).headers.get('set-cookie')).toMatch(/HttpOnly; SameSite=Lax/);
  const cookie = await cookieOf(user);
  expect((await stranger.send('PATCH', '/me', { name: 'A' }, cookie)).body.code).toBe('csrf');
  expect((await stranger.send('PATCH', '/me', { name: 'A' }, { ...cookie, ...OURS })).body.name).toBe('A');
  expect((await stranger.send('POST', '/sessions', { login: user.login, password: user.password })).body.code).toBe(
    'csrf',
  );
});

test('anyone may ask who is signed in', async () => {
  const user = await canvass.newUser();
  const current = (headers) => stranger.send('GET', '/sessions/current', undefined, headers);
  const profile = { ...(await user.get('/me')), lastSeenAt: expect.any(String) };
  expect((await current(await cookieOf(user))).body.user).toEqual(profile);
  const { status, body } = await current();
  expect([status, body]).toEqual([200, {}]);
});

test('only hashes of passwords and tokens are stored', async () => {
  const user = await canvass.newUser();
  const [stored, credential] = await canvass.inDatabase('identity', (db) =>
    Promise.all([
      db.collection('users').findOne({ _id: user.id }),
      db.collection('credentials').findOne({ userId: user.id }),
    ]),
  );
  expect(stored.passwordHash).toMatch(/^\$argon2id\$/);
  expect(JSON.stringify(credential)).not.toContain(user.token.slice(4));
});

test('signing out everywhere ends every session', async () => {
  const user = await canvass.newUser();
  const cookies = [await cookieOf(user), await cookieOf(user)];
  await stranger.send('DELETE', '/sessions', undefined, { ...cookies[0], ...OURS });
  expect(await Promise.all(cookies.map(me))).toEqual([401, 401]);
});

test('a token can be revoked, expires, and cannot make another', async () => {
  const [revoked, expired] = [await canvass.newUser(), await canvass.newUser()];
  expect((await revoked.send('POST', '/me/tokens', {})).status).toBe(403);
  await revoked.delete(`/me/tokens/${(await revoked.get('/me/tokens')).items[0].id}`);
  await canvass.inDatabase('identity', (db) =>
    db.collection('credentials').updateOne({ userId: expired.id }, { $set: { expiresAt: new Date(0) } }),
  );
  expect([(await revoked.send('GET', '/me')).status, (await expired.send('GET', '/me')).status]).toEqual([401, 401]);
});

test('guessing is throttled across replicas, and a disabled user is out on both', async () => {
  const own = await startInstance({}, ['gateway', 'identity']);
  onTestFinished(() => own.stop());
  const secondUrl = await (await own.addProcess(['gateway', 'identity'])).ready();
  const clients = [own.stranger, new ApiClient(secondUrl)];
  const user = await own.newUser();
  for (let guess = 0; guess < 10; guess++)
    expect((await signIn(user, { password: 'wrong' }, clients[guess % 2])).status).toBe(401);
  const refused = await signIn(user, {}, clients[0]);
  expect([refused.status, +refused.headers.get('retry-after') > 0]).toEqual([429, true]);

  const elsewhere = new ApiClient(secondUrl, user.token);
  await elsewhere.get('/me');
  await own.admin.patch(`/users/${user.id}`, { disabled: true });
  expect((await elsewhere.send('GET', '/me')).status).toBe(401);
});

test('a mailed link sets a new password once, and ends sessions and tokens', async () => {
  const user = await canvass.newUser();
  const cookie = await cookieOf(user);
  await stranger.post('/password-resets', { login: `nobody-${user.login}` });
  await stranger.post('/password-resets', { login: user.email.toUpperCase() });
  const token = /#(\S+)/.exec((await canvass.mailTo(user.email)).text)[1];
  expect(await me({ authorization: `Bearer ${token}` })).toBe(401);
  const choose = async () =>
    (await stranger.send('POST', '/password-resets/confirm', { token, password: 'a fresh password' })).status;
  expect([await choose(), await choose()]).toEqual([204, 400]);
  expect([await me(cookie), (await user.send('GET', '/me')).status]).toEqual([401, 401]);
  expect((await signIn(user, { password: 'a fresh password' })).status).toBe(204);
});

async function withSecondStep() {
  const user = await canvass.newUser();
  const totp = new TOTP({ secret: (await user.post('/me/totp', { currentPassword: user.password })).secret });
  const code = totp.generate();
  return { user, totp, code, ...(await user.post('/me/totp/confirm', { code })) };
}

test('with two steps, each code and each recovery code works once', async () => {
  const { user, totp, code, recoveryCodes } = await withSecondStep();
  const attempt = async (code) => (await signIn(user, { code })).body.code ?? 'in';
  expect(await attempt()).toBe('second-factor-required');
  expect((await stranger.send('POST', '/tokens', { login: user.login, password: user.password })).status).toBe(401);
  expect(await attempt(code)).toBe('wrong-credentials');
  for (const fresh of [totp.generate({ timestamp: Date.now() + 30_000 }), recoveryCodes[0].toUpperCase()]) {
    expect([await attempt(fresh), await attempt(fresh)]).toEqual(['in', 'wrong-credentials']);
  }
});

test('the command lets a locked-out user back in', async () => {
  const { user } = await withSecondStep();
  const command = new CanvassProcess(['reset-password', user.login], canvass.variables);
  expect(await command.ended).toBe(0);
  expect((await signIn(user, { password: /is now (\S+)/.exec(command.output)[1] })).status).toBe(204);
});

test('a new password or address needs the present password', async () => {
  const user = await canvass.newUser();
  for (const change of [{ password: 'a fresh password' }, { email: 'other@example.org' }]) {
    expect((await user.send('PATCH', '/me', change)).body.errors).toMatchObject([{ path: 'currentPassword' }]);
  }
  await user.patch('/me', { password: 'a fresh password', currentPassword: user.password, timeZone: 'Europe/Oslo' });
  expect((await signIn(user, { password: 'a fresh password' })).status).toBe(204);
});
