import { interview } from '@canvass/runtime/testing/respondent';
import { hasIndependentReaders, readIndependently } from '@canvass/tables/testing/independent-readers';
import { parse } from 'csv-parse/sync';
import { beforeAll, expect, test } from 'vitest';
import { addReport, admin, analyse, bytesOf, choice, choices, surveyWith } from '../testing/fixtures';

const awkward = 'αβγ "quoted", and\na second line';
const long = 'é€x '.repeat(499) + 'end.';
const questions = [
  choice('uses', ['a', 'b', 'c', 'else'], { multiple: true, other: true }),
  { code: 'note', type: 'text', lines: 3, text: 'Anything <b>else</b>?' },
  { code: 'balance', type: 'numeric', text: 'Balance' },
  { code: 'day', type: 'date', text: 'Day' },
  choice('role', ['staff', 'researcher']),
  {
    code: 'dual-scale',
    type: 'matrix',
    text: 'Rate',
    rows: choices('r1'),
    columns: choices('1', '2', '3', '4'),
    groups: [
      { type: 'rating', code: 'now', columns: ['1', '2'] },
      { type: 'rating', code: 'then', columns: ['3', '4'] },
    ],
  },
];
const ANSWER_COLUMNS =
  'uses_a uses_b uses_c uses_else uses_other note balance day role dual-scale_r1_now dual-scale_r1_then'.split(' ');

let id: string;
const csv = async (path: string, options = {}) => parse(await bytesOf(path), { bom: true, ...options });
const byNote = (rows, at) => rows.toSorted((a, b) => a[at].length - b[at].length);

beforeAll(async () => {
  const survey = await surveyWith(questions);
  id = survey.id;
  await interview(`${survey.url}&opdata_source=mail`, { note: '=2+3', balance: '-5' });
  await interview(survey.url, {
    uses: ['a', 'c', 'else'],
    uses_other: 'Maps',
    note: awkward,
    day: '2024-03-01',
    role: 'staff',
  });
  await interview(survey.url, { note: long, role: 'researcher', 'dual-scale_r1_now': '2', 'dual-scale_r1_then': '3' });
});

test('the plain CSV is as the contract says', async () => {
  const { bytes, headers } = await admin.send('GET', `/surveys/${id}/responses/export?format=csv`);
  expect([bytes.toString('hex', 0, 3), headers.get('content-type')]).toEqual(['efbbbf', 'text/csv; charset=utf-8']);
  const [headings, ...rows] = parse(bytes, { bom: true });
  expect(headings).toEqual([
    'response_id',
    'started_at',
    'completed_at',
    'language',
    'opdata_source',
    ...ANSWER_COLUMNS,
  ]);
  expect(rows[0][2]).toMatch(/^\d{4}-\d\d-\d\dT[\d:.]+Z$/);
  expect(byNote(rows, 10).map((row) => row.slice(3))).toEqual([
    ['en', 'mail', '', '', '', '', '', "'=2+3", '-5', '', '', '', ''],
    ['en', '', '1', '0', '1', '1', 'Maps', awkward, '', '2024-03-01', 'staff', '', ''],
    ['en', '', '', '', '', '', '', long, '', '', 'researcher', '2', '3'],
  ]);
});

test.each(['csv', 'xlsx'])('a %s export imports again to the same analysis', async (format) => {
  const copy = await surveyWith(questions);
  const file = await bytesOf(`/surveys/${id}/responses/export?format=${format}`);
  await admin.upload(`/surveys/${copy.id}/responses/import?wait=true`, `data.${format}`, file);
  expect(await analyse(copy.id)).toEqual(await analyse(id));
});

test.skipIf(!hasIndependentReaders)('openpyxl finds text as text and numbers as numbers', async () => {
  const { sheets, formulas } = readIndependently('xlsx', await bytesOf(`/surveys/${id}/responses/export?format=xlsx`));
  expect(byNote(sheets[0].slice(1), 10).map((row) => row.slice(10, 15))).toEqual([
    ['=2+3', -5, null, null, null],
    [awkward, null, '2024-03-01 00:00:00', 'staff', null],
    [long, null, null, 'researcher', 2],
  ]);
  expect(formulas).toBe(0);
});

test.skipIf(!hasIndependentReaders)(
  'ReadStat finds the whole text, the labels, and a valid name for each cell',
  async () => {
    const { columns, labels, valueLabels } = readIndependently(
      'sav',
      await bytesOf(`/surveys/${id}/responses/export?format=sav`),
    );
    expect(Object.keys(columns).slice(5)).toEqual(ANSWER_COLUMNS.map((name) => name.replace('-', '_')));
    expect(columns.note.toSorted()).toEqual(['=2+3', awkward, long].sort());
    expect(columns.dual_scale_r1_then.filter(Boolean)).toEqual([3]);
    expect([labels.note, valueLabels.role]).toEqual(['Anything else?', { staff: 'STAFF', researcher: 'RESEARCHER' }]);
  },
);

test("a report's raw data follows its questions, filters, weights and settings", async () => {
  const report = await addReport(id, {
    elements: [{ questions: ['role', 'uses'] }, { questions: ['role', 'dual-scale'] }],
    filters: [{ name: 'With a role', condition: { variable: 'role', op: 'answered' } }],
    weighting: { targets: { role: { staff: 75, researcher: 25 } } },
    rawData: {
      values: 'labels',
      headingStyle: 'numbered',
      headings: { responseId: 'Nº' },
      delimiter: ';',
      quote: "'",
      encoding: 'windows-1252',
    },
  });
  const [headings, ...rows] = await csv(`/reports/${report.id}/files/csv`, {
    delimiter: ';',
    quote: "'",
    encoding: 'latin1',
  });
  expect(headings.join(' ')).toBe(
    'Nº started_at completed_at language weight Q1_Choice1 Q1_Choice2 Q1_Choice3 Q1_Choice4 Q1_Other Q5 Q6_now_Row1 Q6_then_Row1',
  );
  expect(rows.map((row) => `${row[10]} ${row[4]}`).sort()).toEqual(['RESEARCHER 0.5', 'STAFF 1.5']);
});

test("the codebook describes each column, with a report's own codes", async () => {
  const report = await addReport(id, {
    values: { role: { choices: { staff: { code: '7' }, researcher: { code: '8' } } } },
  });
  const rows = await csv(`/reports/${report.id}/codebook?format=csv`, { columns: true });
  expect(rows.filter(({ column }) => column === 'role')).toMatchObject([
    { type: 'number', value: '7', value_label: 'STAFF' },
    { type: 'number', value: '8', value_label: 'RESEARCHER' },
  ]);
  expect(rows.at(-1)).toMatchObject({ column: 'dual-scale_r1_then', spss_name: 'dual_scale_r1_then' });
});
