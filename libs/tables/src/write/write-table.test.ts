import { buffer } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { allRows, readTable, savNames, writeTable } from '..';
import { hasIndependentReaders, readIndependently } from '../testing/independent-readers';
import { writeXlsx } from './xlsx';

const awkward = 'αβγ "quoted", and\na second line';
const long = 'é€x'.repeat(700);
const columns = [
  { name: 'text', label: 'What else? 还有', width: Buffer.byteLength(long) },
  { name: 'number', type: 'number', valueLabels: [{ value: -5, label: 'Refused' }] },
  { name: 'day', type: 'date' },
  { name: 'role', width: 5, valueLabels: [{ value: 'researcher', label: 'Researcher' }] },
  { name: 'ok', width: 3, valueLabels: [{ value: 'yes', label: 'Yes' }] },
];
const rows = [
  [awkward, -5, new Date('2024-03-01'), 'researcher', 'yes'],
  ['=2+3', 1234.5, null, null, 'no'],
  [long, null, null, 'staff', null],
];
const write = (format, options?) => buffer(writeTable(format, columns, [rows.slice(0, 1), rows.slice(1)], options));

test('CSV keeps awkward text in one cell, disarms a formula and leaves a number alone', async () => {
  const bytes = await write('csv');
  expect(bytes.toString('hex', 0, 3)).toBe('efbbbf');
  expect(parse(bytes, { bom: true }).slice(1, 3)).toEqual([
    [awkward, '-5', '2024-03-01', 'researcher', 'yes'],
    ["'=2+3", '1234.5', '', '', 'no'],
  ]);
});

test('data held by column gives the same CSV as its rows', async () => {
  const times = [new Date('1969-12-31T23:59:59.007Z'), new Date('2024-03-01T10:02:03.450Z')];
  const coded = [
    { cells: [null, awkward, '=2+3'], codes: [1, 0, 2] },
    { cells: times, codes: [0, 1, 1] },
  ];
  const batches = [[2, 0], [1]].map((rows) => ({ columns: coded, rows }));
  expect(parse(await buffer(writeTable('csv', [{ name: 'a' }, { name: 'b' }], batches))).slice(1)).toEqual([
    ["'=2+3", times[1].toISOString()],
    [awkward, times[0].toISOString()],
    ['', times[1].toISOString()],
  ]);
});

test('CSV follows chosen delimiters, quotes and encoding', async () => {
  const options = { delimiter: '|', rowDelimiter: '#', quote: '*', quoteReplacement: '+', quoteAll: true };
  const bytes = await buffer(
    writeTable('csv', [{ name: 'a' }, { name: 'b' }], [[['é*', 1]]], { ...options, encoding: 'latin1' }),
  );
  expect(bytes.toString('latin1')).toBe('*a*|*b*#*é+*|1#');
});

test.each(['csv', 'xlsx'])('%s reads back as it was written', async (format) => {
  const back = await allRows(await readTable(await write(format)));
  expect(back.map((row) => row.cells.slice(0, 3))).toEqual([
    [awkward, '-5', '2024-03-01'],
    ['=2+3', '1234.5', ''],
    [long, '', ''],
  ]);
});

test.each(['csv', 'xlsx', 'sav'])('%s fails when its source fails halfway', async (format) => {
  async function* failing() {
    yield rows;
    throw new Error('source lost');
  }
  await expect(buffer(writeTable(format, columns, failing()))).rejects.toThrow('source lost');
});

test.skipIf(!hasIndependentReaders)('openpyxl finds equal values, no formula, and the overflow sheet', async () => {
  const { sheets, formulas } = readIndependently('xlsx', await buffer(writeXlsx(columns, [rows], 2)));
  const headings = columns.map((column) => column.name);
  expect(sheets).toEqual([
    [headings, [awkward, -5, '2024-03-01 00:00:00', 'researcher', 'yes'], rows[1]],
    [headings, rows[2]],
  ]);
  expect(formulas).toBe(0);
});

test.skipIf(!hasIndependentReaders)('ReadStat finds equal values, whole long texts and the labels', async () => {
  const file = readIndependently('sav', await write('sav', { rowCount: 3 }));
  expect(file.columns).toEqual({
    text: [awkward, '=2+3', long],
    number: [-5, 1234.5, null],
    day: ['2024-03-01', null, null],
    role: ['researcher', '', 'staff'],
    ok: ['yes', 'no', ''],
  });
  expect(file.labels.text).toBe('What else? 还有');
  expect(file.valueLabels).toEqual({
    number: { '-5.0': 'Refused' },
    role: { researcher: 'Researcher' },
    ok: { yes: 'Yes' },
  });
});

test('SPSS names are valid and distinct', () => {
  const stem = 'x'.repeat(70);
  expect(savNames(['1st', 'all', 'a b', 'A_B', `${stem}1`, `${stem}2`])).toEqual([
    'v1st',
    'vall',
    'a_b',
    'A_B_2',
    'x'.repeat(64),
    `${'x'.repeat(58)}_2`,
  ]);
});
