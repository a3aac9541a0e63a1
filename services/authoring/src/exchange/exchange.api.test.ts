import { eventually, fileForm, hasSharedData, sharedFile, sharedJson, startInstance } from '@canvass/platform/testing';
import { everythingStored } from '@canvass/platform/testing/traces';
import { example, interview, open } from '@canvass/runtime/testing/respondent';
import { openZip, writeZip } from '@canvass/tables';
import fc from 'fast-check';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import {
  admin,
  canvass,
  colour,
  editDraft,
  newFolder,
  newSurvey,
  png,
  statusOf,
  surveyOf,
  userWith,
} from '../testing/fixtures';

const exported = async (route, query = '') => (await admin.send('GET', `${route}/export?${query}`)).bytes;
const tryImport = (content, folder = 'root', fields = {}) =>
  admin.send('POST', `/folders/${folder}/import?wait=true`, fileForm('survey', content, fields));
const imported = (content, fields?) => admin.upload('/surveys/import?wait=true', 'survey', content, fields);
const zipOf = (files) => buffer(writeZip(Object.entries(files).map(([name, content]) => ({ name, content }))));

async function filesIn(bytes) {
  const zip = await openZip(bytes);
  return Object.fromEntries(await Promise.all(zip.entries.map(async ({ name }) => [name, await zip.read(name)])));
}

async function contentOf(route) {
  const files = await filesIn(await exported(route, 'reports=true&responses=true'));
  return { ...JSON.parse(files['survey.json']), responses: String(files['responses.jsonl']).trim().split('\n').sort() };
}

test('export then import gives an equal survey of every type, with translations, reports and responses', async () => {
  const words = fc.string({ unit: 'grapheme', minLength: 1 }).map((text) => `«${text.replace(/[$<{]/g, '')}»`);
  const forms = fc.constantFrom(
    'format=json',
    'format=xml',
    'format=xml&encoding=ISO-8859-1',
    'format=xml&encoding=UTF-16',
  );
  const roundTrip = async ([hint, translation, reportName, answer], form) => {
    const survey = example('every-type');
    for (const question of survey.sections.flatMap(({ questions }) => questions))
      Object.assign(question, { hint, required: false });
    survey.sections[0].questions.push({ code: 'extra', type: 'text', text: 'Anything else?' });
    survey.translations = { ...survey.translations, el: { texts: { 'question.extra.text': { text: translation } } } };
    const { id } = await canvass.publish(survey);
    const route = `/surveys/${id}`;
    await admin.upload(
      `${route}/responses/import?wait=true`,
      'r.csv',
      `extra\n"${answer.replaceAll('"', '""')}"\nsecond\n`,
    );
    await admin.post(`${route}/reports`, { name: reportName });

    const copy = await imported(await exported(route, `${form}&reports=true&responses=true`));
    const original = await contentOf(route);
    expect(original.responses).toHaveLength(2);
    expect(await contentOf(`/surveys/${copy.id}`)).toEqual(original);
  };
  await fc.assert(fc.asyncProperty(fc.tuple(words, words, words, words), forms, roundTrip), {
    seed: 10,
    numRuns: 5,
    endOnFailure: true,
  });
});

test('responses keep their version and their answers to a question that was removed since', async () => {
  const why = { code: 'why', type: 'text', text: 'Why?' };
  const { id, url } = await canvass.publish(surveyOf([colour(), why]));
  const route = `/surveys/${id}`;
  await interview(url, { colour: 'red', why: 'Warm' });
  await editDraft(route, (draft) => draft.sections[0].questions.pop());
  await admin.post(`${route}/publish`);
  await interview(url, { colour: 'green' });

  const copy = await imported(await exported(route, 'responses=true'), { name: 'Moved' });
  expect(await admin.get(`/surveys/${copy.id}`)).toMatchObject({
    name: 'Moved',
    version: 2,
    status: 'paused',
    counts: { completed: 2 },
  });
  expect((await contentOf(`/surveys/${copy.id}`)).responses).toEqual((await contentOf(route)).responses);
});

test('images travel with the survey', async () => {
  const image = await admin.upload('/files', `${await newFolder()}.png`, await png('navy'), { kind: 'image' });
  const archive = await exported((await newSurvey(surveyOf(undefined, { look: { logo: image.url } }))).route);
  await admin.delete(`/files/${image.id}?force=true`);

  const { look } = await admin.get(`/surveys/${(await imported(archive)).id}/draft`);
  expect(Buffer.from(await (await fetch(canvass.url + look.logo)).arrayBuffer())).toEqual(await png('navy'));
});

test.each([
  ['a response that is cut short', (files) => (files['responses.jsonl'] += '{"state":'), 'Line 2'],
  [
    'an answer of the wrong kind',
    (files) => (files['responses.jsonl'] = String(files['responses.jsonl']).replace('"red"', '7')),
    'colour',
  ],
  [
    'a report that is none',
    (files) => (files['survey.json'] = JSON.stringify({ ...JSON.parse(files['survey.json']), reports: [{ name: 5 }] })),
    'name',
  ],
])('nothing stays of an import with %s', async (_name, damage, cause) => {
  const { id, url } = await canvass.publish(surveyOf());
  await interview(url, { colour: 'red' });
  const files = await filesIn(await exported(`/surveys/${id}`, 'responses=true'));
  damage(files);
  const folder = await newFolder();
  const { status, body } = await tryImport(await zipOf(files), folder);
  expect([400, 422]).toContain(status);
  expect(body.detail).toContain(cause);
  expect(await admin.all(`/surveys?folder=${folder}`)).toEqual([]);
});

test.each([
  ['a PDF', () => '%PDF-1.7', 'a PDF document'],
  ['a workbook', () => zipOf({ '[Content_Types].xml': '<Types/>' }), 'workbook'],
  ['other XML', () => '<?xml version="1.0"?><invoice/>', '<invoice>'],
  ['XML with entities', () => '<?xml version="1.0"?><!DOCTYPE a [<!ENTITY x "y">]><canvass/>', 'entities'],
  ['XML nested too deeply', () => `<?xml version="1.0"?>${'<a>'.repeat(500)}`, 'nested deeper'],
  ['JSON that is cut short', () => '{"name": "A', 'cut short'],
  ['a newer format', () => '{"format": "canvass", "version": 2}', 'newer Canvass'],
  ['an empty file', () => '', 'empty'],
])('%s is refused by name', async (_name, content, cause) => {
  const { status, body } = await tryImport(await content());
  expect([413, 415, 422]).toContain(status);
  expect(body.detail).toContain(cause);
});

test('responses are exported only for those who may see them', async () => {
  const { id, route } = await newSurvey();
  const editor = await userWith('survey', id, 'M');
  expect(await statusOf(editor, 'GET', `${route}/export`)).toBe(200);
  expect(await statusOf(editor, 'GET', `${route}/export?responses=true`)).toBe(403);
});

test("respondents' images travel with their responses, and go with them", async () => {
  const { id, url } = await canvass.publish(surveyOf([{ code: 'say', type: 'text', text: 'Say', allowImages: true }]));
  await interview(url, { say: 'Look', say_image: new File([await png('red')], 'a.png') });
  const imageIn = async (surveyId) => {
    const [{ id, answers }] = await admin.all(`/surveys/${surveyId}/responses`);
    return `/surveys/${surveyId}/responses/${id}/images/${answers.say_image}`;
  };
  const archive = await exported(`/surveys/${id}`, 'responses=true');
  const copied = await imageIn((await imported(archive)).id);
  expect((await admin.send('GET', copied)).bytes).toEqual((await admin.send('GET', await imageIn(id))).bytes);
  await admin.delete(copied.replace(/\/images.*/, ''));
  expect([await statusOf(admin, 'GET', copied), await statusOf(admin, 'GET', await imageIn(id))]).toEqual([404, 200]);

  const files = Object.entries(await filesIn(archive)).filter(([name]) => !name.startsWith('uploads/'));
  const without = await imported(await zipOf(Object.fromEntries(files)));
  expect(without.warnings[0]).toContain("1 of the respondents' images");
  expect((await admin.all(`/surveys/${without.id}/responses`))[0].answers).toEqual({ say: 'Look' });
});

test('the password reaches only those who may change the survey, by every way out', async () => {
  const { id, url } = await canvass.publish(
    surveyOf(undefined, { settings: { access: 'password', password: 'open-sesame' } }),
  );
  const route = `/surveys/${id}`;
  await interview(url, { _password: 'open-sesame' }, { colour: 'red' });
  const folderId = await newFolder();
  const seenBy = async (...permissions) => {
    const user = await canvass.newUser([
      { type: 'survey', id, permissions },
      { type: 'folder', id: folderId, permissions: ['Cs'] },
    ]);
    const copy = await user.post(`${route}/copy`, { name: 'Copy', folderId });
    const paths = [`${route}/draft`, `${route}/versions/1`, `${route}/export?plain=true`, `/surveys/${copy.id}/draft`];
    return Promise.all(paths.map(async (path) => (await user.send('GET', path)).bytes.includes('open-sesame')));
  };
  expect(await seenBy('R')).toEqual(Array(4).fill(false));
  expect(await seenBy('M')).toEqual(Array(4).fill(true));

  const archive = await exported(route, 'responses=true&omitPassword=true');
  expect(String((await filesIn(archive))['survey.json'])).not.toContain('open-sesame');
  const copy = await imported(archive);
  expect([copy.warnings[0], (await admin.get(`/surveys/${copy.id}/counts`)).completed]).toEqual([
    expect.stringContaining('no password'),
    1,
  ]);
});

test('an import that is killed midway is never seen, and leaves nothing in any service', async () => {
  const image = await admin.upload('/files', `${await newFolder()}.png`, await png('olive'), { kind: 'image' });
  const { id, url } = await canvass.publish(surveyOf(undefined, { look: { logo: image.url } }));
  await interview(url, { colour: 'red' });
  const archive = await exported(`/surveys/${id}`, 'responses=true&reports=true');

  const own = await startInstance({}, ['gateway', 'identity', 'runtime']);
  onTestFinished(() => own.stop());
  const [authoring, reporting] = await Promise.all([own.addProcess(['authoring']), own.addProcess(['reporting'])]);
  const probe = await eventually(() => own.admin.post('/surveys', surveyOf()));
  await eventually(() => own.admin.get(`/surveys/${probe.id}/export?plain=true&reports=true`));
  await eventually(() => own.admin.delete(`/surveys/${probe.id}`).then(() => true));
  // The reports go in last, so with reporting frozen the import stands still with all the rest stored.
  reporting.child.kill('SIGSTOP');
  await own.admin.upload('/surveys/import', 'survey.zip', archive);
  const stored = await eventually(() => own.inDatabase('runtime', (db) => db.collection('responses').findOne()));
  const seen = async () => [
    await own.admin.all('/surveys'),
    await own.admin.all('/files'),
    await statusOf(own.admin, 'GET', `/surveys/${stored.set}`),
  ];
  expect(await seen()).toEqual([[], [], 404]);
  expect((await open(`${own.url}/s?s=${stored.set}`)).state).toBe('closed');

  await Promise.all([authoring.stop('SIGKILL'), reporting.stop('SIGKILL')]);
  // As if the dead process's lease had run out.
  await own.inDatabase('authoring', (db) => db.collection('leases').deleteMany());
  await own.addProcess(['authoring', 'reporting']);
  const remains = async () =>
    (await everythingStored(own))
      .filter(({ place, text }) => text.includes(stored.set) || /^authoring\.(uploads|files)/.test(place))
      .map(({ place }) => place);
  await expect.poll(remains, { interval: 500 }).toEqual([]);
  expect(await eventually(seen)).toEqual([[], [], 404]);
});

test('a library is exported and imported', async () => {
  const { id } = await admin.upload('/libraries/import?wait=true', 'l.json', JSON.stringify(surveyOf()));
  const copy = await admin.upload(
    '/libraries/import?wait=true',
    'l.zip',
    await exported(`/libraries/${id}`, 'format=xml'),
  );
  expect(await admin.get(`/libraries/${copy.id}/draft`)).toEqual(await admin.get(`/libraries/${id}/draft`));
});

test('a survey is fetched from an address that the operator allows', async () => {
  const server = createServer((_request, response) =>
    response.end(JSON.stringify(surveyOf(undefined, { name: 'Fetched' }))),
  );
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  onTestFinished(() => server.close());
  const host = `127.0.0.1:${server.address().port}`;
  const own = await startInstance({ CANVASS_ALLOWED_HOSTS: host }, ['gateway', 'identity', 'authoring']);
  onTestFinished(() => own.stop());
  expect(await own.admin.post('/surveys/import?wait=true', { url: `http://${host}/s.json` })).toMatchObject({
    name: 'Fetched',
    warnings: [],
  });
});

test.skipIf(!hasSharedData)(
  'every real LimeSurvey and Qualtrics file imports, publishes and can be completed',
  async () => {
    for (const name of Object.keys(sharedJson('definitions/definitions.json'))) {
      const { id } = await imported(sharedFile(`definitions/${name}`));
      expect(JSON.stringify(await admin.get(`/surveys/${id}/draft`)), name).not.toMatch(/&(eacute|rsquo);/);
      await admin.post(`/surveys/${id}/publish`);
      expect((await admin.post(`/surveys/${id}/simulate`, { count: 30, seed: 1 })).completed, name).toBeGreaterThan(0);
    }
  },
);

test('the OpenAPI document describes a plain JSON export as the object that it is', async () => {
  const { paths } = await admin.get('/openapi.json');
  expect(paths['/surveys/{id}/export'].get.responses[200].content).toMatchObject({
    'application/json': { schema: { type: 'object' } },
    'application/zip': { schema: { type: 'string', format: 'binary' } },
  });
});
