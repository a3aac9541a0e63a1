import { fileForm, hasSharedData, sharedFile, sharedJson, startInstance } from '@canvass/platform/testing';
import { example, interview } from '@canvass/runtime/testing/respondent';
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
