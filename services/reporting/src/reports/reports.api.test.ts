import { expect, test } from 'vitest';
import { addReport, admin, canvass, changeSurvey, choice, surveyOf, surveyWith, times } from '../testing/fixtures';

const names = async (id: string) => (await admin.all(`/surveys/${id}/reports`)).map(({ name }) => name);

test('a survey comes with two reports, once', async () => {
  const { id } = await admin.post('/surveys', surveyOf([choice('pet', ['cat'])]));
  await Promise.all([names(id), names(id), names(id)]);
  const [summary] = await admin.all(`/surveys/${id}/reports`);
  expect(await names(id)).toEqual(['Summary report', 'Comment report']);
  await admin.delete(`/reports/${summary.id}`);
  expect(await names(id)).toEqual(['Comment report']);
});

test('a report is copied as private, renamed, and not saved over a newer one', async () => {
  const { id } = await surveyWith([choice('pet', ['cat'])]);
  const report = await addReport(id, { heading: 'Pets', settings: { visibility: 'public' } });
  expect(await admin.post(`/reports/${report.id}/copy`, { name: 'Twin' })).toMatchObject({
    name: 'Twin',
    visibility: 'private',
    definition: { heading: 'Pets' },
  });
  await admin.patch(`/reports/${report.id}`, { name: 'Renamed' });
  expect((await admin.send('PUT', `/reports/${report.id}?revision=${report.revision}`, report.definition)).status).toBe(
    412,
  );
  const { body } = await admin.send('PUT', `/reports/${report.id}`, {
    name: 'X',
    elements: [{ chart: { background: '"><a' } }],
  });
  expect(body.errors[0].path).toBe('elements.0.chart.background');
  const viewer = await canvass.newUser([{ type: 'survey', id, permissions: ['Srv'] }]);
  expect((await viewer.get(`/reports/${report.id}`)).name).toBe('Renamed');
  expect((await viewer.send('DELETE', `/reports/${report.id}`)).status).toBe(403);
});

test('one report is made for each choice, from a template and with a prefix', async () => {
  const { id } = await surveyWith(
    [choice('pet', ['cat', 'dog']), choice('town', ['x', 'y'])],
    ['pet,town', ...times({ 'cat,x': 3, 'dog,x': 2, 'dog,y': 4 })],
  );
  const template = await addReport(id, {
    filters: [{ name: 'X', condition: { variable: 'town', op: 'anyOf', values: ['x'] } }],
  });
  const { items } = await admin.post(`/surveys/${id}/reports/auto-create`, {
    variables: ['pet'],
    templateId: template.id,
    prefix: 'Auto',
  });
  const sizes = await Promise.all(
    items.map(async ({ id, name }) => [name, (await admin.post(`/reports/${id}/results`)).responses]),
  );
  expect(sizes).toEqual([
    ['Auto pet?: CAT', 3],
    ['Auto pet?: DOG', 2],
  ]);
});

test('what a change of the survey broke says so, and how to mend it', async () => {
  const { id } = await admin.post('/surveys', surveyOf([choice('pet', ['cat']), choice('town', ['x'])]));
  const filters = [{ name: 'Townsfolk', condition: { variable: 'town', op: 'answered' } }];
  const report = await addReport(id, { elements: [{ questions: ['town'] }, {}], filters });
  expect(report.problems).toEqual([]);
  await changeSurvey(id, (survey) => survey.sections[0].questions.pop());
  expect((await admin.get(`/reports/${report.id}`)).problems).toEqual([
    { path: 'elements.0', message: expect.stringContaining('no question "town". Edit the element') },
    { path: 'filters.0', message: expect.stringContaining('Edit the filter "Townsfolk"') },
  ]);
  expect((await admin.send('POST', `/reports/${report.id}/results`)).body).toMatchObject({
    status: 422,
    code: 'report-broken',
  });
});

test("a deleted survey's reports go with it", async () => {
  const { id } = await surveyWith([choice('pet', ['cat'])]);
  await addReport(id);
  await admin.delete(`/surveys/${id}`);
  const left = () => canvass.inDatabase('reporting', (db) => db.collection('reports').countDocuments({ surveyId: id }));
  await expect.poll(left, { timeout: 60_000 }).toBe(0);
});
