import { readdirSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { allRows, headingKey, readTable, writeTable, writeZip } from '..';
import { hasSharedData, sharedData, sharedFile, sharedJson } from '@canvass/platform/testing/shared-files';
import { DelimitedParser } from './delimited';

const isHeading = (cell) => ['name', 'email', 'score'].includes(headingKey(cell));
const zipOf = (files) => buffer(writeZip(Object.entries(files).map(([name, content]) => ({ name, content }))));

async function read(source, options?) {
  const table = await readTable(source, options);
  return [table.headings, ...(await allRows(table)).map((row) => row.problem ?? row.cells)];
}

test.skipIf(!hasSharedData)('passes csv-spectrum', async () => {
  const files = readdirSync(sharedData('csv-spectrum/csvs'));
  expect(files).toHaveLength(11);
  for (const file of files) {
    const [headings, ...rows] = await read(sharedFile(`csv-spectrum/csvs/${file}`));
    const records = rows.map((cells) => Object.fromEntries(headings.map((heading, i) => [heading, cells[i]])));
    expect(records, file).toEqual(sharedJson(`csv-spectrum/json/${file.replace(/csv$/, 'json')}`));
  }
});

describe('a file as people save it reads like a clean one', () => {
  const people = [
    ['Name', 'E-mail', 'Zip'],
    ['Zoë Müller', 'zoe@example.org', '0150'],
    ['José Ødegård', 'jose@example.org', '007'],
  ];
  const text = (separator = ',', end = '\n') => people.map((row) => row.join(separator) + end).join('');
  const workbook = () =>
    buffer(
      writeTable(
        'xlsx',
        people[0].map((name) => ({ name })),
        [people.slice(1)],
      ),
    );

  test.each(
    Object.entries({
      semicolons: () => text(';', '\r\n'),
      tabs: () => text('\t'),
      'spaces after commas': () => text(', '),
      'old Mac line ends': () => text(',', '\r'),
      'a declared separator': () => `sep=|\n${text('|')}`,
      'a title and empty rows': () => `Customers, spring\n\n,,\n${text(',', '\n\n')},,\n`,
      'empty columns at the end': () => text(';', ';;\n'),
      'guarded zeros': () => text().replace('0150', '="0150"'),
      'a byte-order mark': () => Buffer.from(`\ufeff${text()}`),
      'UTF-16': () => iconv.encode(text('\t'), 'utf-16'),
      'UTF-16 without a mark': () => iconv.encode(text(), 'utf-16be'),
      'Windows-1252': () => iconv.encode(text(), 'windows-1252'),
      'Mac Roman': () => iconv.encode(text(), 'macintosh'),
      zipped: () => zipOf({ 'list/people.csv': text(), '__MACOSX/._people.csv': 'x', 'readme.txt': 'Hello' }),
      XLSX: workbook,
      'zipped XLSX': async () => zipOf({ 'people.xlsx': await workbook() }),
    }),
  )('%s', async (_, make) => {
    expect(await read(await make())).toEqual(people);
    expect(await read(await make(), { isHeading })).toEqual(people);
  });

  test.each([
    ['windows-1250', 'Łukasz Wałęsa', 'Antonín Dvořák'],
    ['windows-1251', 'Иван Петров', 'Мария Соколова'],
    ['shift_jis', 'こんにちは、やまだたろうです', 'ありがとうございました'],
  ])('%s', async (encoding, ...names) => {
    const bytes = iconv.encode(`name,n\n${names.map((name) => `${name},1\n`).join('')}`, encoding);
    expect((await read(bytes)).slice(1).map(([name]) => name)).toEqual(names);
  });

  test('the first accent comes after a megabyte of ASCII', async () => {
    const rows = await read(iconv.encode(`name,n\n${'Ann Smith,1\n'.repeat(90_000)}Zoë,2\n`, 'windows-1252'));
    expect(rows.at(-1)).toEqual(['Zoë', '2']);
  });
});

test('a bad row is named by its place in the sheet, and the others are read', async () => {
  const table = await readTable('Title\n\nname,email\n"Ann,a@x.org\nBo,b@x.org,extra\n"Cy",c@x.org\nDi\n');
  expect(await allRows(table)).toMatchObject([
    { number: 4, problem: expect.stringContaining('quotation mark') },
    { number: 5, problem: 'This row has 3 cells, but the header has 2.' },
    { number: 6, cells: ['Cy', 'c@x.org'] },
    { number: 7, cells: ['Di', ''] },
  ]);
});

test('a header may be absent, and a quoted name may precede an address', async () => {
  const rows = await read('"Doe, Jane" <jane@x.org>\nbo@x.org', { isHeading, header: 'optional' });
  expect(rows).toEqual([[], ['"Doe, Jane" <jane@x.org>'], ['bo@x.org']]);
});

test('a row of totals at the end is named, and code fences are passed over', async () => {
  const rows = await read('```csv\nname,score\nTotal,1\nAnn,2\nTotal,3\n```');
  expect(rows.slice(1)).toEqual([['Total', '1'], ['Ann', '2'], expect.stringContaining('row of totals')]);
});

test('a row of dashes under the header is named, and a later one is data', async () => {
  const rows = await read('name,score,age\n,-,---\nAnn,2,30\n,-,-');
  expect(rows.slice(1)).toEqual([expect.stringContaining('only dashes'), ['Ann', '2', '30'], ['', '-', '-']]);
});

test('a lone column keeps its decimal commas', async () => {
  expect(await read('score\n7,5\n8,25', { isHeading })).toEqual([['score'], ['7,5'], ['8,25']]);
});

test("other tools' extra heading rows are not data", async () => {
  expect(await read('id,Pets,,Age\n,Cat,Dog,Response\n1,Cat,,30')).toEqual([
    ['id', 'Pets - Cat', 'Pets - Dog', 'Age'],
    ['1', 'Cat', '', '30'],
  ]);
  const table = await readTable('Q1,Q2\nAge?,Town?\n"{""ImportId"":""QID1""}",x\n30,Oslo');
  expect(table).toMatchObject({ descriptions: ['Age?', 'Town?'], sample: [{ cells: ['30', 'Oslo'] }] });
});

test.each([
  ['%PDF-1.7', 'This is a PDF document'],
  ['<!DOCTYPE html><html>', 'This is a web page'],
  ['[{"name": "Ann"}]', 'This is a JSON document'],
  ['PK\x03\x04 cut short', 'damaged'],
  ['', 'empty'],
  ['\n,,\n', 'no rows'],
  [{ 'word/document.xml': '' }, 'a Word document'],
  [{ 'a.csv': 'a', 'b.csv': 'b' }, 'several tables (a.csv, b.csv)'],
])('%j is refused by name', async (content, message) => {
  await expect(readTable(typeof content === 'string' ? content : await zipOf(content))).rejects.toThrow(message);
});

test.each([
  [{ bytes: 10 }, 'larger than'],
  [{ rows: 2 }, 'more than 2 rows'],
  [{ columns: 2 }, 'more than 2 columns'],
  [{ rowCharacters: 4 }, 'longer than 4 characters'],
])('the limit %j holds', async (limits, message) => {
  await expect(read('a,b,c\n1,2,3\n4,5,6\n', { limits })).rejects.toThrow(message);
});

test('where a chunk ends makes no difference', () => {
  const text = fc.string({ unit: fc.constantFrom('a', ',', '"', '\n', '\r', ' '), maxLength: 30 });
  const property = fc.property(text, fc.nat(30), (whole, cut) => {
    const parser = new DelimitedParser(',', 1000);
    const rows = [...parser.push(whole.slice(0, cut)), ...parser.push(whole.slice(cut)), ...parser.push('', true)];
    expect(rows).toEqual(new DelimitedParser(',', 1000).push(whole, true));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
