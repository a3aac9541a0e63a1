import { ADMIN_PASSWORD, eventually, REPOSITORY, startInstance } from '@canvass/platform/testing';
import { startHttp } from '@canvass/platform/testing/http';
import { codeBlocks, runShell, scratchFolder } from '@canvass/platform/testing/shell';
import { interview, open, surveyOf, yesNo } from '@canvass/runtime/testing/respondent';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'canvass-plugins-'));
let canvass, admin;

beforeAll(async () => {
  canvass = await startInstance({
    CANVASS_PLUGINS: folder,
    CANVASS_LOCAL_LOGINS: 'admin',
    CANVASS_PLUGIN_MEGABYTES: '256',
  });
  admin = canvass.admin;
});
afterEach(async () => {
  for (const name of readdirSync(folder)) rmSync(join(folder, name));
  await admin.get('/plugins');
});
afterAll(async () => {
  await canvass.stop();
  rmSync(folder, { recursive: true });
});

const listed = async (id) => (await admin.get('/plugins')).items.find((plugin) => plugin.id === id);
const MANIFEST = JSON.stringify({ name: 'Test', author: 'Test', version: '1.0.0', docs: 'Test', canvass: '*' });

function write(id, body) {
  writeFileSync(
    join(folder, `${id}.tmp`),
    `import fs from 'node:fs'; export default { manifest: ${MANIFEST}, ${body} };`,
  );
  renameSync(join(folder, `${id}.tmp`), join(folder, `${id}.mjs`));
  return listed(id);
}

async function example(id, settings) {
  symlinkSync(`${REPOSITORY}examples/plugins/${id}.mjs`, join(folder, `${id}.mjs`));
  const plugin = await listed(id);
  return settings ? admin.patch(`/plugins/${id}`, { settings }) : plugin;
}

const numberSurvey = (validator) =>
  surveyOf([[{ code: 'number', type: 'text', text: 'Number', validators: [validator] }]]);

test('a plugin built outside the repository as the docs say is loaded, vetoes, and can be disabled', async () => {
  const outside = scratchFolder();
  const installed = join(outside, 'node_modules/canvass');
  mkdirSync(join(installed, 'dist'), { recursive: true });
  for (const file of ['package.json', 'dist/plugin-sdk.d.ts']) cpSync(REPOSITORY + file, join(installed, file));
  writeFileSync(join(outside, 'keep-users.mts'), codeBlocks('docs/plugins.md', 'ts')[0]);
  await runShell(codeBlocks('docs/plugins.md', 'sh')[0], outside, { CANVASS_PLUGINS: folder });
  await expect.poll(() => listed('keep-users')).toMatchObject({ status: 'running', manifest: { name: 'Keep users' } });

  const user = await canvass.newUser();
  expect((await admin.send('DELETE', `/users/${user.id}`)).body).toMatchObject({
    code: 'vetoed',
    detail: `Disable ${user.login} instead.`,
  });
  expect((await admin.patch('/plugins/keep-users', { enabled: false })).status).toBe('disabled');
  expect((await admin.send('DELETE', `/users/${user.id}`)).status).toBe(204);
});

test('the notifier waits for its setup, mails a completed response and sets an attribute', async () => {
  expect((await example('response-notifier')).status).toBe('needs-setup');
  expect((await admin.send('PATCH', '/plugins/response-notifier', { settings: {} })).body.errors).toEqual([
    { path: 'to', message: 'Fill this in.' },
  ]);
  await admin.patch('/plugins/response-notifier', { settings: { to: 'desk@example.org' } });
  const { id, url } = await canvass.publish(surveyOf([[yesNo('q')]], { name: 'Notified' }));
  await interview(url, { q: 'yes' });
  expect(await canvass.mailTo('desk@example.org')).toMatchObject({
    subject: 'A new response to Notified',
    text: 'q: yes',
  });
  const filter = { variable: 'plugin.notified', op: 'eq', value: 'yes' };
  await expect.poll(async () => (await admin.post(`/surveys/${id}/analysis`, { filter })).responses).toBe(1);
});

test('the logger writes a line for a new survey', async () => {
  await example('new-survey-logger');
  await admin.post('/surveys', surveyOf([[yesNo('q')]], { name: 'Logged' }));
  await expect.poll(() => canvass.log).toContain('New survey: Logged');
});

test("the validator refuses a wrong number, and the author's choice holds when it is gone", async () => {
  await example('check-digit');
  expect((await admin.get('/plugin-validators')).items).toMatchObject([{ id: 'check-digit/luhn' }]);
  const lenient = await canvass.publish(
    numberSurvey({ name: 'check-digit/luhn', config: { message: 'Look <again>' } }),
  );
  const strict = await canvass.publish(numberSurvey({ name: 'check-digit/luhn', whenUnreachable: 'retry' }));
  const refused = await interview(strict.url, { number: '79927398710' });
  expect([refused.invalid, refused.values.number]).toEqual([['number'], ['79927398710']]);
  expect(refused.text).toContain('a digit is wrong');
  expect((await refused.next({ number: '7992 7398 713' })).state).toBe('complete');
  expect((await interview(lenient.url, { number: '1' })).text).toContain('Look <again>');

  await admin.patch('/plugins/check-digit', { enabled: false });
  expect((await interview(lenient.url, { number: '1' })).state).toBe('complete');
  const held = await interview(strict.url, { number: '1' });
  expect([held.reply.status, held.values.number]).toEqual([503, ['1']]);
});

test('the login provider replaces the password check, a second is an error, and the operator gets back in', async () => {
  const directory = await startHttp(({ headers }, body, response) => {
    const isRight = headers.authorization === 'Bearer hush-hush' && JSON.parse(body).password === 'from the directory';
    response.writeHead(isRight ? 200 : 401).end(JSON.stringify({ name: 'Dora' }));
  });
  onTestFinished(directory.close);
  const local = await canvass.newUser();
  await example('web-service-login', { url: directory.url, token: 'hush-hush', create: true });
  const shown = await admin.patch('/plugins/web-service-login', { settings: { token: '' } });
  const stored = await canvass.inDatabase('plugins', (db) => db.collection('plugins').find().toArray());
  expect(JSON.stringify([shown, stored])).not.toContain('hush-hush');

  const signIn = async (login, password) =>
    (await canvass.stranger.send('POST', '/tokens', { login, password })).status;
  expect([await signIn('dora', 'from the directory'), await signIn(local.login, local.password)]).toEqual([201, 401]);
  expect((await admin.get('/users?search=dora')).items).toMatchObject([{ name: 'Dora', superuser: false }]);
  expect(await write('another-login', 'login: () => true')).toMatchObject({
    status: 'error',
    lastError: { message: expect.stringContaining('"web-service-login"') },
  });

  directory.close();
  expect([await signIn('dora', 'from the directory'), await signIn('admin', ADMIN_PASSWORD)]).toEqual([503, 201]);
});

test('the menu function reads responses, for those whom it admits', async () => {
  await example('fieldwork-overview');
  const { url } = await canvass.publish(surveyOf([[yesNo('q')]], { name: 'Counted' }));
  for (const q of ['yes', 'no']) await interview(url, { q });
  const run = (user) => user.send('POST', '/plugin-functions/fieldwork-overview/count', { name: 'counted' });
  expect((await run(admin)).body.table).toEqual([
    ['Survey', 'Completed'],
    ['Counted', 2],
  ]);
  const user = await canvass.newUser();
  expect((await user.get('/plugin-functions')).items).toMatchObject([{ id: 'fieldwork-overview/languages' }]);
  expect((await run(user)).status).toBe(403);
});

test("a survey's menu function runs on that survey, for those who hold its permission there", async () => {
  await example('fieldwork-overview');
  const { id, url } = await canvass.publish(surveyOf([[yesNo('q')]]));
  await interview(url, { q: 'yes' });
  const holding = (permission) => canvass.newUser([{ type: 'survey', id, permissions: [permission] }]);
  const [analyst, reader] = [await holding('Srv'), await holding('R')];
  const path = '/plugin-functions/fieldwork-overview/languages';
  expect((await analyst.post(`${path}?surveyId=${id}`, { surveyId: 'another' })).table[1]).toEqual(['en', 1]);
  expect((await reader.send('POST', `${path}?surveyId=${id}`, {})).status).toBe(403);
  expect((await analyst.send('POST', path, { surveyId: id })).body.errors).toMatchObject([{ path: 'surveyId' }]);
});

test('listeners hear all, a bus, a type or a resource, and an event outlives a crash', async () => {
  const notes = join(scratchFolder(), 'heard');
  const [mine, other] = [
    await canvass.publish(surveyOf([[yesNo('q')]])),
    await canvass.publish(surveyOf([[yesNo('q')]])),
  ];
  const listener = (name, wants) =>
    `{ ${wants} handle: ({ type, resource }) => fs.appendFileSync('${notes}', '${name} ' + type + ' ' + resource + '\\n') }`;
  const crashOnce = `{ type: 'response.completed', handle() { if (!fs.existsSync('${notes}.crashed')) { fs.writeFileSync('${notes}.crashed', ''); process.exit(1); } } }`;
  await write(
    'ears',
    `listeners: [${crashOnce}, ${listener('all', '')}, ${listener('bus', "bus: 'user',")}, ${listener('one', `type: 'response.completed', resource: '${mine.id}',`)}]`,
  );
  for (const { url } of [mine, other]) await interview(url, { q: 'yes' });
  const user = await canvass.newUser();
  const heard = (name) => [...new Set(readFileSync(notes, 'utf8').split('\n'))].filter((line) => line.startsWith(name));
  const expected = [
    `all response.completed ${mine.id}`,
    `all response.completed ${other.id}`,
    `one response.completed ${mine.id}`,
    `bus user.created ${user.id}`,
  ];
  await expect.poll(() => heard('')).toEqual(expect.arrayContaining(expected));
  expect([heard('one').length, heard('bus').filter((line) => !line.startsWith('bus user.'))]).toEqual([1, []]);
});

test('a broken plugin is listed with the cause', async () => {
  expect((await write('syntax', '(')).status).toBe('error');
  expect((await write('future', `manifest: { ...${MANIFEST}, canvass: '>=99' }`)).lastError.message).toContain(
    'needs Canvass >=99',
  );
  expect((await write('thrower', "start() { throw new Error('No licence') }")).lastError.message).toBe('No licence');
  await write(
    'leaker',
    'start() { const kept = []; setInterval(() => kept.length < 64 && kept.push(Buffer.alloc(2 ** 23, 1)), 20) }',
  );
  await expect.poll(async () => (await listed('leaker')).lastError?.message).toContain('more than 256 MB');
});

test('interviews and other plugins go on while a plugin spins, until it is killed', async () => {
  const mark = join(scratchFolder(), 'spinning');
  await example('check-digit');
  await admin.patch('/plugins/check-digit', { enabled: true });
  const { id, url } = await canvass.publish(numberSurvey({ name: 'check-digit/luhn', whenUnreachable: 'retry' }));
  await write(
    'spinner',
    `listeners: [{ resource: '${id}', handle() { fs.writeFileSync('${mark}', 'yes'); for (;;); } }]`,
  );
  await interview(url, { number: '18' });
  await eventually(() => readFileSync(mark));
  for (let count = 0; count < 10; count++)
    expect((await (await open(url)).next({ number: '18' })).state).toBe('complete');
  await expect.poll(async () => (await listed('spinner')).lastError?.message).toContain('did not answer within');
  await admin.patch('/plugins/spinner', { enabled: false });
});
