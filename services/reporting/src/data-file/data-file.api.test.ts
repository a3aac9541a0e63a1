import { fileForm } from '@canvass/platform/testing';
import { expect, onTestFinished, test } from 'vitest';
import { admin, analyse, canvass, fromData } from '../testing/fixtures';

const rows = Array.from({ length: 12 }, (_, row) =>
  [
    row + 1,
    `${13 + row}.03.2024 09:00`,
    ['Yes', 'no', 'YES'][row % 3],
    (row % 5) + 1,
    row ? `${row},5` : 'NA',
    `0${150 + row}`,
    `${13 + row}/01/1990`,
    '',
  ].join(';'),
);
const file = [
  'Customers, spring',
  '',
  'ID;Timestamp;Would you come back to <us> again?;Service;Größe;Zip;Born;Unused',
  ...rows,
].join('\r\n');

test('guesses a question for each column', async () => {
  const { rows: count, columns } = await admin.upload('/surveys/from-data/preview', 'spring.csv', file);
  expect(count).toBe(12);
  expect(columns.map(({ type }) => type).join(' ')).toBe('skip completedAt choice rating numeric text date skip');
  expect(columns.map(({ code }) => code).slice(2, 4)).toEqual(['q3', 'Service']);
});

test('makes the survey with its responses, and names the rows that it could not read', async () => {
  const { body } = await fromData('spring.csv', `${file}\r\n13;;Yes;1;2;3;;;too;many`);
  expect(body).toMatchObject({
    name: 'spring',
    imported: 12,
    rejected: [{ row: 16, reason: expect.stringContaining('cells') }],
  });
  const { variables } = await analyse(body.id);
  expect(variables.q3.frequencies).toMatchObject([
    { label: 'no', count: 4 },
    { label: 'Yes', count: 8 },
  ]);
  expect(Object.values(variables)[2]).toMatchObject({ missing: 1, statistics: { min: 1.5, max: 11.5 } });
  expect(await admin.get(`/surveys/${body.id}/responses/export`)).toContain(
    '2024-03-13T09:00:00.000Z,en,Yes,1,,0150,1990-01-13',
  );
});

test('refuses what cannot be made, and by whom', async () => {
  const columns = JSON.stringify([{ code: 'a', text: 'A', type: 'rating' }]);
  expect((await fromData('a.csv', 'a\nword', { columns })).body.detail).toContain('do not fit the type rating');
  expect((await fromData('a.csv', 'a,b\n')).body.detail).toContain('no row');
  expect((await fromData('a.csv', '%PDF-1.4')).body.detail).toContain('PDF');
  const stranger = await canvass.newUser();
  expect((await stranger.send('POST', '/surveys/from-data?wait=true', fileForm('a.csv', file))).status).toBe(403);
});

test('names the cell that keeps a column from being numbers', async () => {
  const { body } = await fromData('pay.csv', 'pay,town\n1200,Oslo\n(980),Rome\n7.5,Graz\n');
  expect(body.warnings).toEqual([expect.stringMatching(/^pay: Most cells hold a number, but "\(980\)" is none/)]);
});

test("warns of a spreadsheet's day numbers under a date's heading only", async () => {
  const { body } = await fromData('days.csv', 'Visit date,Candidate pay\n45701,45000\n45730,52000\n');
  expect(body.warnings).toEqual([expect.stringMatching(/^Visit date: "45701" .*day number/)]);
});

test('takes 4.0, as pandas writes it, for the whole number', async () => {
  const lines = Array.from({ length: 12 }, (_, row) => `${(row % 5) + 1}.0,${row % 2}${row < 6 ? '.0' : ''}`);
  const { body } = await fromData('pandas.csv', ['score,member', ...lines].join('\n'));
  const { variables } = await analyse(body.id);
  expect(variables.score.frequencies.map(({ count }) => count)).toEqual([3, 3, 2, 2, 2]);
  expect(variables.member.frequencies).toMatchObject([
    { code: '0', count: 6 },
    { code: '1', count: 6 },
  ]);
});

test('a load that fails midway leaves no survey', async () => {
  const setValidator = (validator) =>
    canvass.inDatabase('runtime', (db) => db.command({ collMod: 'responses', validator }));
  await setValidator({ answers: { $not: /refused by the database/ } });
  onTestFinished(() => setValidator({}));
  const folder = await admin.post('/folders', { name: 'For a failing load' });
  const lines = ['Remark', ...Array.from({ length: 1500 }, (_, n) => `remark ${n}`), 'refused by the database'];
  const path = `/surveys/from-data?wait=true&folder=${folder.id}`;
  expect((await admin.send('POST', path, fileForm('remarks.csv', lines.join('\n')))).status).toBe(500);
  expect(await admin.all(`/surveys?folder=${folder.id}`)).toEqual([]);
});
