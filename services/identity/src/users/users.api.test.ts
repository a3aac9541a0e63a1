import { newId } from '@canvass/platform';
import { sharedInstance, startInstance } from '@canvass/platform/testing';
import { expect, onTestFinished, test } from 'vitest';

const canvass = sharedInstance();
const { admin } = canvass;
const statusOf = async (client, ...request) => (await client.send(...request)).status;

async function groupWithAdministrator(grants = []) {
  const group = await admin.post('/groups', { name: `Group ${newId()}` });
  const manager = await canvass.newUser([{ type: 'group', id: group.id, permissions: ['UGA'] }, ...grants]);
  return { group, manager, member: await canvass.newUser([], { groupIds: [group.id] }) };
}

test('a login name is unique in any letter case, and bad fields are named', async () => {
  const { login } = await canvass.newUser();
  expect((await admin.send('POST', '/users', { login: login.toUpperCase() })).body).toMatchObject({
    status: 409,
    errors: [{ path: 'login' }],
  });
  const { body } = await admin.send('POST', '/users', {
    login: 'a b',
    timeZone: 'Mars/Base',
    password: 'short',
    colour: 1,
  });
  expect(body.errors.map(({ path }) => path).sort()).toEqual(['colour', 'login', 'password', 'timeZone']);
});

test('users are found by a part of their name, which stays text, and in pages', async () => {
  const mark = `(${newId()}.*`;
  const logins = [];
  for (let count = 0; count < 3; count++)
    logins.push((await admin.post('/users', { login: newId(), name: `Ann ${mark}` })).login);
  const search = `/users?search=${encodeURIComponent(mark.toUpperCase())}&limit=2`;
  const first = await admin.get(search);
  const second = await admin.get(`${search}&cursor=${first.next}`);
  expect([...first.items, ...second.items].map(({ login }) => login)).toEqual(logins.sort());
  expect(second.next).toBeNull();
  expect(await statusOf(admin, 'GET', '/users?cursor=nonsense')).toBe(400);
});

test('a user is online once they do something', async () => {
  const user = await canvass.newUser();
  const online = async () => (await admin.get(`/users?online=true&search=${user.login}`)).items.length;
  expect(await online()).toBe(0);
  await user.get('/me');
  expect(await online()).toBe(1);
});

test('a disabled user is out at once, and a deleted one leaves their surveys', async () => {
  const folder = await admin.post('/folders', { name: newId() });
  const user = await canvass.newUser([{ type: 'folder', id: folder.id, permissions: ['Cs'] }]);
  const survey = await user.post(`/surveys?folder=${folder.id}`, { name: 'Stays', sections: [{ questions: [] }] });
  await admin.patch(`/users/${user.id}`, { disabled: true });
  expect(await statusOf(user, 'GET', '/me')).toBe(401);
  await admin.delete(`/users/${user.id}`);
  expect((await admin.get(`/surveys/${survey.id}`)).name).toBe('Stays');
});

test('a group administrator manages the members and nobody else', async () => {
  const { group, manager, member } = await groupWithAdministrator();
  const other = await canvass.newUser();
  const superuser = await canvass.newUser([], { superuser: true, groupIds: [group.id] });
  expect((await manager.get('/users')).items.map(({ id }) => id)).toEqual([member.id]);
  expect(await statusOf(manager, 'PATCH', `/users/${member.id}`, { name: 'Renamed' })).toBe(200);
  expect(await statusOf(manager, 'POST', '/users', { login: newId(), groupIds: [group.id] })).toBe(201);
  expect(await statusOf(manager, 'POST', '/users', { login: newId() })).toBe(400);
  for (const request of [
    ['PATCH', `/users/${other.id}`, { name: 'No' }],
    ['DELETE', `/users/${superuser.id}`],
    ['PATCH', `/users/${member.id}`, { superuser: true }],
    ['POST', '/users', { login: newId(), groupIds: [group.id], superuser: true }],
    ['POST', `/groups/${group.id}/members`, { userIds: [other.id] }],
  ]) {
    expect(await statusOf(manager, ...request), request.join(' ')).toBe(403);
  }
});

test('a group administrator passes on only what they hold, and cannot become a member who holds more', async () => {
  const { id } = await admin.post('/folders', { name: newId() });
  const { manager, member } = await groupWithAdministrator([{ type: 'folder', id, permissions: ['Cs'] }]);
  const grant = (by, permission) =>
    statusOf(by, 'POST', '/grants', {
      userIds: [member.id],
      type: 'folder',
      resourceIds: [id],
      permissions: [permission],
    });
  expect((await manager.get('/grantable?type=folder')).items).toMatchObject([{ id, permissions: ['R', 'Cs'] }]);
  expect([await grant(manager, 'Cs'), await grant(manager, 'Cf'), await grant(manager, 'Sr')]).toEqual([204, 403, 400]);
  const setPassword = () => statusOf(manager, 'PATCH', `/users/${member.id}`, { password: 'chosen by the manager' });
  expect(await setPassword()).toBe(200);
  await grant(admin, 'Cf');
  expect(await setPassword()).toBe(403);
  expect(await statusOf(manager, 'DELETE', `/users/${member.id}/grants/folder/${id}?permission=Cf`)).toBe(403);
});

test('nobody edits their own grants or removes themselves', async () => {
  const user = await canvass.newUser([], { superuser: true });
  for (const request of [
    ['POST', '/grants', { userIds: [user.id], type: 'libraries', resourceIds: ['all'], permissions: ['Cl'] }],
    ['PATCH', `/users/${user.id}`, { superuser: false }],
    ['PATCH', `/users/${user.id}`, { disabled: true }],
    ['DELETE', `/users/${user.id}`],
  ]) {
    expect((await user.send(...request)).body.code).toBe('own-account');
  }
});

test('of the last two superusers who remove each other at once, one stays', async () => {
  const own = await startInstance({}, ['gateway', 'identity']);
  onTestFinished(() => own.stop());
  const [first, second] = [
    { ...(await own.admin.get('/me')), send: own.admin.send.bind(own.admin) },
    await own.newUser([], { superuser: true }),
  ];
  await Promise.all([
    first.send('PATCH', `/users/${second.id}`, { superuser: false }),
    second.send('PATCH', `/users/${first.id}`, { superuser: false }),
  ]);
  expect(await own.inDatabase('identity', (db) => db.collection('users').countDocuments({ superuser: true }))).toBe(1);
});

test('the audit log tells who changed, exported and deleted what', async () => {
  const user = await canvass.newUser();
  const { id } = await user.post('/invitee-lists', { name: 'Audited list' });
  await user.get(`/invitee-lists/${id}/invitees/export`);
  expect((await user.send('PATCH', `/invitee-lists/${id}/invitees/nobody`, {})).status).toBe(404);
  await user.delete(`/invitee-lists/${id}`);
  const log = async (filter = '') =>
    (await admin.get(`/audit?login=${user.login}${filter}`)).items
      .map(({ kind, resourceName }) => `${kind} ${resourceName}`)
      .sort();
  await expect.poll(log).toEqual(['change Audited list', 'delete Audited list', 'export Audited list', 'sign-in ']);
  expect(await log(`&kind=export&resourceId=${id}`)).toEqual(['export Audited list']);
  expect(await log('&to=2000-01-01T00:00:00Z')).toEqual([]);
  await expect
    .poll(() => canvass.inDatabase('identity', (db) => db.collection('grants').countDocuments({ resourceId: id })))
    .toBe(0);
});
