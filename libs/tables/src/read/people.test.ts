import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { readPeople } from './people';

async function read(source) {
  const rows = [];
  for await (const batch of (await readPeople(source, { longestCell: 255 })).batches) rows.push(...batch);
  return rows;
}
const people = async (source) => (await read(source)).map(({ row, ...person }) => person);

const CLEAN = 'email,name,number\nase@example.org,Åse Ødegård,0381\nbo@example.org,Bo Müller,1251\n';
const EXPECTED = [
  { email: 'ase@example.org', name: 'Åse Ødegård', attributes: { number: '0381' } },
  { email: 'bo@example.org', name: 'Bo Müller', attributes: { number: '1251' } },
];

const SAVED = {
  clean: CLEAN,
  semicolons: CLEAN.replaceAll(',', ';'),
  tabs: CLEAN.replaceAll(',', '\t'),
  'UTF-16': iconv.encode(CLEAN, 'utf-16le', { addBOM: true }),
  'Windows-1252': iconv.encode(CLEAN, 'windows-1252'),
  'other headings': CLEAN.replace('email,name', 'E-mail ,NAME'),
  'an unknown heading': CLEAN.replace('email', 'Private mail'),
  'a title and empty rows': `Staff list 2026\n\n${CLEAN.replaceAll('\n', '\r\n\r\n')}`,
  'names in the address': 'number,email\n0381,Åse Ødegård <ase@example.org>\n1251,"""Bo Müller"" <bo@example.org>"\n',
};

test.each(Object.entries(SAVED))('the same people come from a file with %s', async (_, source) => {
  expect(await people(source)).toEqual(EXPECTED);
});

test('without a header the address comes first, then the name, then numbered attributes', async () => {
  expect(await people('Our staff\njo@example.org,Jo,sales,0381\nal@example.org,,research,2\n')).toEqual([
    { email: 'jo@example.org', name: 'Jo', attributes: { attribute1: 'sales', attribute2: '0381' } },
    { email: 'al@example.org', name: '', attributes: { attribute1: 'research', attribute2: '2' } },
  ]);
  expect(await people('jo@example.org,\nal@example.org,')).toMatchObject([{ name: '' }, { email: 'al@example.org' }]);
});

test('bad rows are named, the first among them', async () => {
  expect(await read(`nobody,X\njo@example.org,Jo\n\n,Y\nal@example.org,${'a'.repeat(256)}\na@b@example.org,Z`)).toEqual(
    [
      { row: 1, problem: '"nobody" is not an email address.' },
      expect.objectContaining({ row: 2, email: 'jo@example.org' }),
      { row: 4, problem: 'There is no email address.' },
      { row: 5, problem: 'Column 2 has more than 255 characters.' },
      { row: 6, problem: '"a@b@example.org" is not an email address.' },
    ],
  );
});

test('a file without addresses, or with a heading twice, is refused with the cause', async () => {
  await expect(read('name,age\nJo,3')).rejects.toThrow('No column holds email addresses');
  await expect(read('email,age,age\njo@example.org,3,4')).rejects.toThrow('Two columns are headed "age"');
});
