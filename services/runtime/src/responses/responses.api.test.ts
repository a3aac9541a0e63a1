import { sharedInstance } from '@canvass/platform/testing';
import { expect, test } from 'vitest';
import { interview, open, surveyOf, yesNo } from '../testing/respondent';

const canvass = sharedInstance();
const { admin } = canvass;
const survey = (settings = {}) =>
  surveyOf([[yesNo('a')], [{ code: 'say', type: 'text', text: 'Say <b>why</b> ${a}' }]], { settings });
const list = (id, query = '') => admin.all(`/surveys/${id}/responses${query}`);
const analysed = async (id) => (await admin.post(`/surveys/${id}/analysis`, {})).responses;
const inResponses = (use) => canvass.inDatabase('runtime', (db) => use(db.collection('responses')));
const allPublished = (id) =>
  expect.poll(() => inResponses((responses) => responses.countDocuments({ set: id, owed: { $exists: true } }))).toBe(0);

test('a list pages, searches and filters', async () => {
  const { id } = await canvass.publish(survey());
  const rows = Array.from({ length: 1200 }, (_, row) => `${row % 400 ? 'no' : 'yes'},row ${row}.`);
  await admin.upload(`/surveys/${id}/responses/import?wait=true`, 'rows.csv', ['a,say', ...rows].join('\n'));
  expect(new Set((await list(id)).map((response) => response.id)).size).toBe(1200);
  expect((await list(id, '?search=ROW+7.')).map(({ answers }) => answers.say)).toEqual(['row 7.']);

  const filter = `/surveys/${id}/responses?limit=2&filter=${JSON.stringify({ variable: 'a', op: 'eq', value: 'yes' })}`;
  const first = await admin.get(filter);
  const second = await admin.get(`${filter}&cursor=${first.next}`);
  expect([...first.items, ...second.items].map(({ answers }) => answers.say)).toEqual([
    'row 800.',
    'row 400.',
    'row 0.',
  ]);
  expect((await admin.send('GET', `/surveys/${id}/responses?filter={"op":1`)).body.errors[0].path).toBe('filter');
});

test('one response is shown in words, and only within its own survey', async () => {
  const [{ id, url }, other] = [await canvass.publish(survey()), await canvass.publish(survey())];
  await interview(url, { a: 'yes' }, {});
  const [response] = await list(id);
  expect((await admin.get(`/surveys/${id}/responses/${response.id}`)).questions).toEqual([
    { code: 'a', text: 'a?', answers: [{ variable: 'a', texts: ['YES'] }] },
    { code: 'say', text: 'Say why YES', answers: [] },
  ]);
  for (const method of ['GET', 'DELETE'])
    expect((await admin.send(method, `/surveys/${other.id}/responses/${response.id}`)).status).toBe(404);
  const viewer = await canvass.newUser([{ type: 'survey', id, permissions: ['Srv'] }]);
  expect((await viewer.send('DELETE', `/surveys/${id}/responses/${response.id}`)).status).toBe(403);
});

test('deleting reaches reporting, leaves no answer behind, and loses nobody in mid-interview', async () => {
  const { id, url } = await canvass.publish(survey());
  const [midway, last] = [await interview(url, { a: 'no' }), await interview(url, { a: 'yes' })];
  await last.next({ say: 'Private' });
  expect(await analysed(id)).toBe(2);
  expect((await admin.send('POST', `/surveys/${id}/responses/delete?wait=true`, {})).status).toBe(400);
  expect(await admin.post(`/surveys/${id}/responses/delete?wait=true`, { scope: 'all' })).toEqual({ deleted: 2 });
  expect(await analysed(id)).toBe(0);
  expect(JSON.stringify(await inResponses((responses) => responses.find({ set: id }).toArray()))).not.toContain(
    'Private',
  );

  expect([(await last.next({ say: 'Private' })).state, (await midway.next({ say: 'Late' })).state]).toEqual([
    'complete',
    'complete',
  ]);
  expect((await list(id)).map(({ answers }) => answers)).toEqual([{ a: 'no', say: 'Late' }]);
  expect(await analysed(id)).toBe(1);
});

test('a reopened response is changed in place, past the one-per-address rule and the maximum', async () => {
  const { id, url } = await canvass.publish(survey({ oncePer: 'address', maxResponses: 1 }));
  await interview(url, { a: 'yes' }, { say: 'First' });
  const [response] = await list(id);
  const { items } = await admin.post(`/surveys/${id}/responses/reopen`, { responses: [{ id: response.id }] });
  expect(await list(id)).toMatchObject([{ state: 'incomplete', completedAt: null }]);
  await (await (await open(items[0].url)).next()).next({ say: 'Second' });
  expect(await list(id)).toMatchObject([{ id: response.id, state: 'complete', answers: { a: 'yes', say: 'Second' } }]);
});

test('simulated responses stay apart from real ones', async () => {
  const { id, url } = await canvass.publish(survey({ maxResponses: 5 }));
  for (const count of [30, 20]) await admin.post(`/surveys/${id}/simulate?wait=true`, { count });
  expect((await interview(url, {}, {})).state).toBe('complete');
  expect([(await list(id)).length, (await list(id, '?test=true')).length, await analysed(id)]).toEqual([1, 20, 1]);
});

test('what a dead replica still owed is published by another', async () => {
  const { id, url } = await canvass.publish(survey());
  await Promise.all([1, 2, 3].map(() => interview(url, {}, {})));
  await allPublished(id);
  await inResponses((responses) =>
    responses.updateOne({ set: id }, { $set: { owed: 'a-dead-replica', changedAt: 1 } }),
  );
  await allPublished(id);
  // Its write may have landed behind reporting's feed, so it is put in front again.
  expect(await inResponses((responses) => responses.countDocuments({ set: id, changedAt: 1 }))).toBe(0);
});

test('responses older than the retention period are deleted', async () => {
  const { id, url } = await canvass.publish(survey());
  await Promise.all(['old', 'new'].map((say) => interview(url, {}, { say })));
  await allPublished(id);
  await inResponses((responses) =>
    responses.updateOne({ set: id, answers: /old/ }, { $inc: { changedAt: -31 * 86_400_000 } }),
  );
  await admin.put(`/surveys/${id}/draft`, survey({ retentionDays: 30 }));
  await admin.post(`/surveys/${id}/publish`);
  await expect.poll(async () => (await list(id)).map(({ answers }) => answers.say)).toEqual(['new']);
});

test('deleting a survey removes all of it from the runtime', async () => {
  const { id, url } = await canvass.publish(survey());
  await interview(url, {}, {});
  await admin.post(`/surveys/${id}/responses/delete?wait=true`, { scope: 'all' });
  await admin.delete(`/surveys/${id}`);
  await expect.poll(() => inResponses((responses) => responses.countDocuments({ set: id }))).toBe(0);
  expect((await open(url)).reply.status).toBe(404);
});
