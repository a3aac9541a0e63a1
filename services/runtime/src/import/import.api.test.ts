import { fileForm, sharedInstance } from '@canvass/platform/testing';
import { expect, test } from 'vitest';
import { example, surveyOf, yesNo } from '../testing/respondent';

const canvass = sharedInstance();
const { admin } = canvass;
const importInto = (id, content, name = 'data.csv') =>
  admin.upload(`/surveys/${id}/responses/import?wait=true`, name, content);
const stored = async (id) => (await admin.all(`/surveys/${id}/responses`)).sort((a, b) => (a.id < b.id ? -1 : 1));

test('codes, labels and lists go in, bad rows are named, and the analysis has them at once', async () => {
  const { id } = await canvass.publish(example('benchmark'));
  const rows = [
    'Paper forms',
    '',
    'Overall;Role;uses;hours;clerk',
    'Very;STAFF;"Books, study_rooms";7,5;A',
    '6;staff;;;A',
    '2;student;;169;A',
    '3.0;;;1,25;A',
  ];
  expect(await importInto(id, rows.join('\r\n'))).toMatchObject({
    imported: 2,
    rejected: [
      { row: 5, reason: 'overall: "6" is none of the choices.' },
      { row: 6, reason: 'hours: "169" is not accepted. Enter 168 or less.' },
    ],
    ignoredColumns: ['clerk'],
  });
  expect((await stored(id)).map(({ answers }) => answers)).toEqual([
    { overall: '5', role: 'staff', uses: ['books', 'study_rooms'], hours: 7.5 },
    { overall: '3', hours: 1.25 },
  ]);
  expect((await admin.post(`/surveys/${id}/analysis`, {})).variables.hours.statistics.sum).toBe(8.75);
});

test.each(['csv', 'xlsx'])('an export as %s imports to the same responses', async (format) => {
  const [from, to] = [await canvass.publish(example('every-type')), await canvass.publish(example('every-type'))];
  const file = [
    'started_at,completed_at,language,opdata_arm,satisfied,modes_bus,modes_tram,distance,last_trip,about_pass,when_weekends,ideas',
    '2025-03-01T10:00:00Z,2025-03-01T10:05:00Z,de,007,na,1,1,1.234,2025-03-01,0,morning;evening,"=2+3, ""α""\nβ"',
    '2025-03-02T10:00:00Z,,en,,1,0,0,,,,,',
  ];
  expect(await importInto(from.id, file.join('\n'))).toMatchObject({ imported: 2, rejected: [] });
  const { bytes } = await admin.send('GET', `/surveys/${from.id}/responses/export?format=${format}`);
  expect(await importInto(to.id, bytes, `data.${format}`)).toMatchObject({
    imported: 2,
    rejected: [],
    ignoredColumns: ['ideas_image'],
  });
  const withoutIds = async (id) => (await stored(id)).map((response) => ({ ...response, id: '' }));
  expect(await withoutIds(to.id)).toEqual(await withoutIds(from.id));
  expect(await stored(to.id)).toMatchObject([
    { state: 'complete', seconds: 300, answers: { distance: 1.234 } },
    { state: 'incomplete' },
  ]);
});

test('NA, as R writes it, is no answer unless it is a choice or a text', async () => {
  const { id } = await canvass.publish(example('every-type'));
  const file = 'satisfied,modes_bus,modes_tram,distance,last_trip,ideas\nNA,WAHR,NA,NaN,NULL,NA\n';
  expect(await importInto(id, file)).toMatchObject({ imported: 1, rejected: [] });
  expect((await stored(id))[0].answers).toEqual({ satisfied: 'na', modes: ['bus'], ideas: 'NA' });
});

test('a column of labels that look like codes is read as labels', async () => {
  const choices = [0, 1, 2].map((children) => ({ code: `${children + 1}`, label: `${children}` }));
  const { id } = await canvass.publish(surveyOf([[yesNo('children', { choices })]]));
  await importInto(id, 'children\n1\n0\n');
  expect((await stored(id)).map(({ answers }) => answers.children)).toEqual(['2', '1']);
});

test.each([
  ['no known heading', 'x,y\n1,2\n', /variable code/],
  ['a column twice', 'a,A\nyes,no\n', /two columns/],
  ['a PDF', '%PDF-1.7\n', /PDF/],
])('a file with %s is refused, and nothing is stored', async (_name, content, message) => {
  const { id } = await canvass.publish(surveyOf([[yesNo('a')]]));
  const { status, body } = await admin.send(
    'POST',
    `/surveys/${id}/responses/import?wait=true`,
    fileForm('data.csv', content),
  );
  expect([Math.floor(status / 100), body.detail]).toEqual([4, expect.stringMatching(message)]);
  expect(await stored(id)).toEqual([]);
});
