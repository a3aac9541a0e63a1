import { sharedInstance } from '@canvass/platform/testing';
import { describe, expect, test } from 'vitest';
import { interview, open, Respondent, surveyOf, yesNo } from '../testing/respondent';

const canvass = sharedInstance();
const { admin } = canvass;
const publish = (settings, more = {}) => canvass.publish(surveyOf([[yesNo('a')], [yesNo('b')]], { settings, ...more }));
const counts = (id) => admin.get(`/surveys/${id}/counts`);
const finish = async (page) => (await page.next()).next();
const inHours = (hours) => new Date(Date.now() + hours * 3_600_000).toISOString();

test('a link that leads nowhere is a closed page', async () => {
  for (const query of ['', '?s=nothing', '?s[$ne]=x', '?preview=gone&lang=%00']) {
    const page = await open(`${canvass.url}/s${query}`);
    expect([page.reply.status, page.state]).toEqual([404, 'closed']);
  }
});

test.each([
  [{ startsAt: inHours(5) }, 'closed'],
  [{ stopsAt: inHours(-5) }, 'closed'],
  [{ startsAt: inHours(-5), stopsAt: inHours(5) }, 'page'],
  [{ access: 'invitation' }, 'login'],
])('with the settings %j the link shows "%s"', async (settings, state) => {
  expect((await open((await publish(settings)).url)).state).toBe(state);
});

test('pausing closes at once, and the interview goes on afterwards', async () => {
  const { id, url } = await publish({});
  const midway = await interview(url, { a: 'yes' });
  await admin.post(`/surveys/${id}/pause`);
  expect([(await open(url)).state, (await midway.next()).state]).toEqual(['closed', 'closed']);
  await admin.post(`/surveys/${id}/resume`);
  expect((await midway.next()).state).toBe('complete');
});

test('a custom id serves the survey, and cannot be taken twice', async () => {
  const { id: other } = await publish({});
  const customId = `own-${other}`;
  await publish({ customId });
  expect((await interview(`${canvass.url}/s?s=${customId}`, {}, {})).state).toBe('complete');
  for (const taken of [customId, other])
    await expect(publish({ customId: taken })).rejects.toThrow(/Another survey has/);
});

test('a password keeps the URL parameters, and guessing it is throttled', async () => {
  const { id, url } = await publish({ access: 'password', password: 'sesame' });
  const login = await open(`${url}&opdata_arm=2`);
  expect([login.state, login.html.includes('sesame')]).toEqual(['login', false]);
  const crowd = await Promise.all(Array.from({ length: 25 }, () => login.post({ _password: 'sesame' })));
  expect(new Set(crowd.map((page) => page.state))).toEqual(new Set(['page']));
  await finish(crowd[0]);
  expect((await admin.all(`/surveys/${id}/responses`))[0].attributes).toEqual({ opdata_arm: '2' });

  const guesses = await Promise.all(Array.from({ length: 25 }, (_, guess) => login.post({ _password: `${guess}` })));
  expect(new Set(guesses.map(({ state, reply }) => `${state} ${reply.status}`))).toEqual(
    new Set(['login 200', 'login 429']),
  );
});

describe('one response each', () => {
  test('by cookie: a second tab cannot finish, another browser can, and deleting frees it', async () => {
    const { id, url } = await publish({ oncePer: 'cookie' });
    const browser = new Respondent();
    const [one, two] = [await browser.open(url), await browser.open(url)];
    expect((await finish(one)).state).toBe('complete');
    expect([(await finish(two)).state, (await browser.open(url)).state]).toEqual(['answered', 'answered']);
    expect((await interview(url, {}, {})).state).toBe('complete');
    await admin.post(`/surveys/${id}/responses/delete?wait=true`, { scope: 'all' });
    expect((await browser.open(url)).state).toBe('page');
  });

  test.each([{}, { maxResponses: 99 }])('by address, with %j: one of many who finish at once counts', async (more) => {
    const { id, url } = await publish({ oncePer: 'address', ...more });
    const lastPages = await Promise.all(Array.from({ length: 8 }, () => interview(url, {})));
    const states = (await Promise.all(lastPages.map((page) => page.next()))).map((page) => page.state);
    expect(states.sort()).toEqual([...Array(7).fill('answered'), 'complete']);
    const stored = await canvass.inDatabase('runtime', (db) => db.collection('responses').find({ set: id }).toArray());
    expect(JSON.stringify(stored)).not.toContain('127.0.0.1');
  });

  test.each([
    ['general', 'page'],
    ['thorough', 'answered'],
  ])('the %s check meets the next page with "%s"', async (onceCheck, state) => {
    const { url } = await publish({ oncePer: 'address', onceCheck });
    const [slow, last] = [await open(url), await interview(url, {})];
    await last.next();
    expect([(await slow.next()).state, (await last.next()).state]).toEqual([state, 'complete']);
  });
});

describe('save and return', () => {
  const linkOn = (page) => page.attributes('input[readonly]', 'value')[0];

  test('the link continues where the respondent stopped, once', async () => {
    const { id, url } = await publish({ saveAndReturn: true, saveOn: 'completion' });
    const link = linkOn(await (await interview(url, { a: 'yes' })).save({ b: 'no' }));
    const back = await open(link);
    expect([back.questions, back.values.b]).toEqual([['b'], ['no']]);
    await back.next();
    expect((await admin.all(`/surveys/${id}/responses`))[0].answers).toEqual({ a: 'yes', b: 'no' });
    expect([(await open(link)).state, (await open(link.replace('&t=', '&t=x'))).state]).toEqual(['answered', 'login']);
  });

  test("the mail is the author's alone, and few are sent", async () => {
    const { id, url } = await publish(
      { saveAndReturn: true },
      { labels: { saveSubject: 'Come back', saveBody: 'Here: {0}' } },
    );
    const saved = await (await open(url)).save();
    expect((await saved.save({ _email: 'a@example.org, b@example.org' })).invalid).toEqual(['_email']);
    const statuses = [];
    for (const name of 'abcd') statuses.push((await saved.save({ _email: `${name}${id}@example.org` })).reply.status);
    expect(statuses).toEqual([200, 200, 200, 429]);
    expect((await canvass.mailTo(`a${id}@example.org`, /Come back/)).text).toMatch(/^Here: http\S+\s*$/);
  });

  test('a preview skips security and dates, and stores nothing, through its mail too', async () => {
    const { id } = await publish({
      saveAndReturn: true,
      access: 'password',
      password: 'x',
      stopsAt: inHours(-1),
      maxResponses: 1,
    });
    const preview = await admin.post(`/surveys/${id}/preview`, {});
    const saved = await (await interview(canvass.url + preview.path, { a: 'yes' })).save({ b: 'no' });
    await saved.save({ _email: `${id}@example.org` });
    const back = await open(/http\S+/.exec((await canvass.mailTo(`${id}@example.org`)).text)[0]);
    expect([back.values.b, (await back.next()).state]).toEqual([['no'], 'complete']);
    expect(await counts(id)).toEqual({ stored: 0, ongoing: 0, completed: 0 });
    expect((await admin.get(`/surveys/${id}/quotas`)).maximum).toEqual({ limit: 1, count: 0 });
  });
});
