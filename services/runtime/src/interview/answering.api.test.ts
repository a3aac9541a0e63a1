import { sharedInstance } from '@canvass/platform/testing';
import { describe, expect, test } from 'vitest';
import { choices, example, interview, open, Respondent, surveyOf, yesNo } from '../testing/respondent';

const canvass = sharedInstance();
const { admin } = canvass;
const counts = (id) => admin.get(`/surveys/${id}/counts`);
const responses = (id) => admin.all(`/surveys/${id}/responses`);
const is = (variable, value) => ({ variable, op: 'anyOf', values: [value] });
const withBack = { settings: { backButton: true } };

describe('the benchmark survey', () => {
  test('is answered in three pages, and opening it stores nothing', async () => {
    const { id, url } = await canvass.publish(example('benchmark'));
    const first = await open(url);
    expect(first.all('form[method=post]')).toHaveLength(1);
    expect(await counts(id)).toEqual({ stored: 0, ongoing: 0, completed: 0 });

    const second = await first.next({ overall: '4', role: 'staff', uses: ['cafe', 'books'], age: '41' });
    expect(await counts(id)).toEqual({ stored: 1, ongoing: 1, completed: 0 });
    const third = await second.next({ service_wifi: '2', city: 'oslo', subject: ' Law ' });
    expect((await third.next({ hours: '7.5', ideas: 'a\r\nb' })).state).toBe('complete');

    expect(await counts(id)).toEqual({ stored: 1, ongoing: 0, completed: 1 });
    expect((await responses(id))[0].answers).toEqual({
      ...{ overall: '4', role: 'staff', uses: ['books', 'cafe'], age: 41 },
      ...{ service_wifi: '2', city: 'oslo', subject: 'Law', hours: 7.5, ideas: 'a\nb' },
    });
    expect((await admin.post(`/surveys/${id}/analysis`, {})).variables.age.statistics.mean).toBe(41);
  });

  test('gives a failed page back with all that was typed, as text', async () => {
    const { id, url } = await canvass.publish(example('benchmark'));
    const page = await interview(url, { role: 'king', uses: 'cafe', age: '"><b>9' });
    expect(page.invalid).toEqual(['overall', 'role', 'age']);
    expect(page.values).toMatchObject({ uses: ['cafe'], age: ['"><b>9'] });
    expect(page.attributes('.cv-summary a', 'href')).toEqual(['#f-overall', '#f-role', '#f-age']);
    expect(page.all('b')).toEqual([]);
    expect((await counts(id)).stored).toBe(0);
  });
});

test('the logic example routes as written', async () => {
  const { id, url } = await canvass.publish(example('logic'));
  expect((await interview(url, { adult: 'no', car: 'yes' })).state).toBe('screened-out');
  expect((await interview(url, { adult: 'yes', car: 'no' })).questions).toEqual(['distance']);
  expect((await interview(url, { adult: 'yes', car: 'yes' }, { fuel: 'diesel' })).questions).toEqual(['distance']);
  const charging = await interview(url, { adult: 'yes', car: 'yes' }, { fuel: 'electricity' });
  expect(charging.text).toContain('Where do you get your Electricity?');
  expect((await (await charging.next({ charging: 'Home' })).next({ distance_comment: 'Fine' })).state).toBe('complete');
  expect((await admin.get(`/surveys/${id}/quotas`)).items).toEqual([{ name: 'Car owners', limit: 200, count: 1 }]);
});

test('a finished interview that is posted again stays one response', async () => {
  const { id, url } = await canvass.publish(surveyOf([[yesNo('a')], [yesNo('b')]]));
  const first = await open(url);
  const last = await first.next({ a: 'yes' });
  const replies = await Promise.all([1, 2, 3].map(() => last.next({ b: 'no' })));
  replies.push(await last.next({ b: 'yes' }), await first.next({ a: 'no' }));
  expect(replies.map((page) => page.state)).toEqual(Array(5).fill('complete'));
  expect((await responses(id)).map(({ answers }) => answers)).toEqual([{ a: 'yes', b: 'no' }]);
  const stored = await canvass.inDatabase('runtime', (db) => db.collection('responses').findOne({ set: id }));
  expect(stored.rev).toBe(2);
});

test('Back retraces a skip, and on the last page does not finish', async () => {
  const branching = [{ when: is('q1', 'no'), effect: 'exclude', questions: ['q2', 'q3'] }];
  const { id, url } = await canvass.publish(
    surveyOf(
      ['q1', 'q2', 'q3', 'q4'].map((code) => [yesNo(code)]),
      { ...withBack, branching },
    ),
  );
  const last = await interview(url, { q1: 'no' });
  expect(last.questions).toEqual(['q4']);
  const first = await last.back({ q4: 'yes' });
  expect([first.questions, first.values.q1]).toEqual([['q1'], ['no']]);
  expect(await counts(id)).toMatchObject({ stored: 1, completed: 0 });
  expect((await first.next()).values.q4).toEqual(['yes']);
});

test('answers to questions that end up hidden are dropped', async () => {
  const pages = [
    [yesNo('a')],
    [yesNo('b', { showIf: is('a', 'yes') })],
    [yesNo('c', { showIf: is('b', 'yes') })],
    [yesNo('d')],
  ];
  const { id, url } = await canvass.publish(surveyOf(pages, withBack));
  let page = await interview(url, { a: 'yes' }, { b: 'yes' }, { c: 'yes' });
  for (let step = 0; step < 3; step++) page = await page.back();
  await (await page.next({ a: 'no' })).next({ d: 'no' });
  expect((await responses(id))[0].answers).toEqual({ a: 'no', d: 'no' });
});

test("the browser's own Back keeps later answers, and an old tab cannot skip a required question", async () => {
  const pages = [[yesNo('a')], [yesNo('b', { required: true, showIf: is('a', 'no') })], [yesNo('c')], [yesNo('d')]];
  const { id, url } = await canvass.publish(surveyOf(pages));
  const first = await open(url);
  const last = await (await first.next({ a: 'yes' })).next({ c: 'yes' });
  expect((await first.next({ a: 'yes' })).values.c).toEqual(['yes']);
  await first.next({ a: 'no' });
  expect((await last.next({ d: 'yes' })).questions).toEqual(['b']);
  expect(await counts(id)).toMatchObject({ stored: 1, completed: 0 });
});

test('a condition within a page is right without JavaScript', async () => {
  const { id, url } = await canvass.publish(
    surveyOf([[yesNo('a'), yesNo('b', { required: true, showIf: is('a', 'yes') })]]),
  );
  const first = await open(url);
  expect(first.questions).toEqual(['a']);
  const revealed = await first.next({ a: 'yes' });
  expect([revealed.questions, revealed.invalid]).toEqual([['a', 'b'], []]);
  expect((await revealed.next()).invalid).toEqual(['b']);
  await revealed.next({ a: 'no', b: 'yes' });
  expect((await responses(id))[0].answers).toEqual({ a: 'no' });
});

test('a respondent keeps one order of shuffled choices, with "other" last', async () => {
  const question = yesNo('pick', { choices: choices(...'abcdefghz'), shuffle: true, other: true, required: true });
  const { url } = await canvass.publish(surveyOf([[question], [yesNo('b')]], withBack));
  const orderOn = (page) => page.attributes('[name=pick]', 'value').join('');
  const respondent = new Respondent();
  const first = await respondent.open(url);
  const later = [await respondent.open(url), await first.next(), await (await first.next({ pick: 'a' })).back()];
  expect(later.map(orderOn)).toEqual(Array(3).fill(orderOn(first)));
  const others = (await Promise.all(Array.from({ length: 10 }, () => open(url)))).map(orderOn);
  expect(others.every((order) => order.endsWith('z'))).toBe(true);
  expect(new Set(others).size).toBeGreaterThan(1);
});

test('a Danish 7,5 is stored as 7.5 and accepted again', async () => {
  const { id, url } = await canvass.publish(
    surveyOf([[{ code: 'n', type: 'numeric', text: 'Tal' }], [yesNo('b')]], { ...withBack, language: 'da' }),
  );
  expect((await interview(url, { n: 'syv' })).invalid).toEqual(['n']);
  const again = await (await interview(url, { n: '7,5' })).back();
  expect(again.values.n).toEqual(['7,5']);
  await (await again.next()).next();
  expect((await responses(id))[0].answers).toEqual({ n: 7.5 });
});

test('a change of language keeps the answers and the place', async () => {
  const translations = { de: { texts: { 'question.n.text': { text: 'Wie viele?' } } } };
  const questions = [
    { code: 'n', type: 'numeric', text: 'How many?' },
    { code: 'm', type: 'numeric', text: 'And?' },
  ];
  const { id, url } = await canvass.publish(
    surveyOf([[yesNo('a')], questions], { translations, settings: { languageSwitch: 'top' } }),
  );
  expect((await open(`${url}&lang=de-CH`)).attributes('html', 'lang')).toEqual(['de']);
  const german = await (await interview(url, { a: 'yes' })).post({ n: '1.5', m: 'half', _language: 'de' });
  expect(german.text).toMatch(/Wie viele\?.*And\?/s);
  expect(german.values).toMatchObject({ n: ['1,5'], m: ['half'] });
  await german.next({ m: '' });
  expect((await responses(id))[0]).toMatchObject({ language: 'de', answers: { a: 'yes', n: 1.5 } });
});

test('people in mid-interview finish on their own version', async () => {
  const before = surveyOf([
    [yesNo('a')],
    [yesNo('colour', { choices: [{ code: 'g', label: 'Gren' }, ...choices('r')] })],
  ]);
  const { id, url } = await canvass.publish(before);
  const midway = await interview(url, { a: 'yes' });
  await admin.put(
    `/surveys/${id}/draft`,
    surveyOf([[yesNo('added'), yesNo('a')], [yesNo('colour', { choices: [{ code: 'g', label: 'Green' }] })]]),
  );
  await admin.post(`/surveys/${id}/publish`);
  expect((await open(url)).questions).toEqual(['added', 'a']);
  expect((await midway.next({ colour: 'r' })).state).toBe('complete');
  expect((await responses(id))[0]).toMatchObject({ version: 1, answers: { a: 'yes', colour: 'r' } });
});

test('"save on completion" stores nothing before the end', async () => {
  const { id, url } = await canvass.publish(
    surveyOf([[yesNo('a')], [yesNo('b')]], { settings: { saveOn: 'completion' } }),
  );
  const last = await interview(url, { a: 'yes' });
  expect((await counts(id)).stored).toBe(0);
  await last.next({ b: 'no' });
  expect((await responses(id))[0].answers).toEqual({ a: 'yes', b: 'no' });
});

test.each([true, false])('URL parameters are piped, and saved: %s', async (saveUrlParameters) => {
  const settings = { saveUrlParameters, redirect: 'https://example.org/done?who=${opdata_who}&said=${say}' };
  const { id, url } = await canvass.publish(
    surveyOf([[{ code: 'say', type: 'text', text: 'Hello ${opdata_who}' }]], { settings }),
  );
  const first = await open(`${url}&opdata_who=${encodeURIComponent('<i>${say}')}`);
  expect(first.text).toContain('Hello <i>${say}');
  const { reply } = await first.next({ say: 'a&b=ø' });
  expect([reply.status, reply.headers.get('location')]).toEqual([
    303,
    'https://example.org/done?who=%3Ci%3E%24%7Bsay%7D&said=a%26b%3D%C3%B8',
  ]);
  expect((await responses(id))[0].attributes).toEqual(saveUrlParameters ? { opdata_who: '<i>${say}' } : {});
});

test("a form that is altered, or is another survey's, stores nothing", async () => {
  const [one, other] = [
    await canvass.publish(surveyOf([[yesNo('a')]])),
    await canvass.publish(surveyOf([[yesNo('a')]])),
  ];
  const page = await open(one.url);
  for (const _state of ['nonsense', (await open(other.url)).values._state]) {
    expect((await page.next({ a: 'yes', _state })).reply.status).toBe(400);
  }
  expect([await responses(one.id), await responses(other.id)]).toEqual([[], []]);
});
