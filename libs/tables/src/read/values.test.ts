import { expect, test } from 'vitest';
import { readTable, readYesOrNo } from '..';

const tableWith = (...cells) => readTable(`id;value\n${cells.map((cell) => `1;${cell}`).join('\n')}`);

test.each([
  ['7,5', 7.5],
  ['-7.5', -7.5],
  ['−5', -5],
  ['1.234,5', 1234.5],
  ['1,234.5', 1234.5],
  ['1\u00a0234,5', 1234.5],
  ["1'234.5", 1234.5],
  ['1,234,567', 1234567],
  ['0,125', 0.125],
  ['1.5E+3', 1500],
  ['007', 7],
])('reads the number %s', async (cell, value) => {
  expect((await tableWith(cell)).number(cell)).toEqual({ value });
});

test.each(['abc', '1.2.3', '0x10', '1e999', '-', 'e5'])('%s is no number', async (cell) => {
  expect((await tableWith(cell)).number(cell).problem).toContain('not a number');
});

test('an ambiguous value follows the rest of the file, or is refused', async () => {
  expect((await tableWith('1.234', '7,5')).number('1.234')).toEqual({ value: 1234 });
  expect((await tableWith('1,234', '7,5')).number('1,234')).toEqual({ value: 1.234 });
  expect((await tableWith('1,234')).number('1,234').problem).toContain('could be 1234 or 1.234');
  expect((await tableWith('01/03/2024', '25/03/2024')).date('01/03/2024')).toEqual({ value: '2024-03-01' });
  expect((await tableWith('01/03/2024', '03/25/2024')).date('01/03/2024')).toEqual({ value: '2024-01-03' });
  expect((await tableWith('01/03/2024')).date('01/03/2024').problem).toContain('day or the month first');
});

test.each([
  '2024-03-01',
  '2024/3/1',
  '20240301',
  '1.3.2024',
  '01.03.24',
  '1 March 2024',
  '01-Mar-24',
  'Friday, March 1st, 2024',
  '1. März 2024',
  '2024年3月1日',
  '2024-03-01T23:30:00-08:00',
])('reads the day %s', async (cell) => {
  expect((await tableWith('x')).date(cell)).toEqual({ value: '2024-03-01' });
});

test('reads times, and refuses what the calendar lacks', async () => {
  const table = await tableWith('x');
  expect(table.instant('3/25/2024 1:05 PM').value).toEqual(new Date('2024-03-25T13:05:00Z'));
  expect(table.instant('2024-03-01T09:00:00.25+09:00').value).toEqual(new Date('2024-03-01T00:00:00.250Z'));
  expect(table.instant('2024/03/01 10:05:12 AM GMT+1').value).toEqual(new Date('2024-03-01T09:05:12Z'));
  expect(table.instant('2024/03/01 10:05:12 AM GMT+5:30').value).toEqual(new Date('2024-03-01T04:35:12Z'));
  expect(table.instant('2024-03-01 25:61').problem).toContain('not a date');
  expect(table.date('2023-02-29').problem).toContain('not a date');
});

test('a refusal names only the start of a long cell', async () => {
  const table = await tableWith('x');
  for (const read of [table.number, table.date, table.instant])
    expect(read('long '.repeat(1000)).problem).toMatch(/^"(long ){20}…" is not a \w+\.$/);
});

test('reads yes and no as spreadsheets in other languages save them', () => {
  expect(['WAHR', 'VRAI', 'Sí', '1,0', 'X'].map(readYesOrNo)).toEqual(Array(5).fill(true));
  expect(['FALSCH', 'FAUX', 'Nei', '0.0', 'No'].map(readYesOrNo)).toEqual(Array(5).fill(false));
  expect(['2', 'maybe', 'NA'].map(readYesOrNo)).toEqual(Array(3).fill(undefined));
});
