import { FileError } from '../files/file-error';
import type { ByteSource } from '../files/bytes';
import { headingKey } from './header';
import { readTable } from './read-table';
import type { ReadOptions, Row, Table } from './table';

const EMAIL_HEADING =
  /^(e?mail|e?mailad+res+e?s?|epost|epostadresse|courriel|correo|correoelectronico|(work|primary|contact|recipient)email|sahkoposti)$/;
const NAME_HEADING = /^(name|fullname|displayname|navn|namn|naam|nom|nombre|nome)$/;
const FIRST_NAME = /^(firstname|givenname|vorname|prenom|fornavn)$/;
const LAST_NAME = /^(lastname|surname|familyname|nachname|etternavn)$/;
const LOCAL = "[\\p{L}\\p{N}!#$%&'*+/=?^_`{|}~-]+";
const ADDRESS = new RegExp(`^${LOCAL}(\\.${LOCAL})*@([\\p{L}\\p{N}-]+\\.)+[\\p{L}\\p{N}-]{2,}$`, 'u');

export const isEmail = (text: string) => text.length <= 254 && ADDRESS.test(text);

/** Reads `ann@example.org`, `Ann Lee <ann@example.org>` or a `mailto:` link. */
export function readAddress(cell: string): { email: string; name: string } {
  const text = cell
    .replace(/[\u200b-\u200d\ufeff]/g, '')
    .trim()
    .normalize();
  const open = text.endsWith('>') ? text.lastIndexOf('<') : -1;
  const name = text
    .slice(0, Math.max(open, 0))
    .trim()
    .replace(/^"(.*)"$/, '$1');
  return { email: (open < 0 ? text : text.slice(open + 1, -1)).trim().replace(/^mailto:/i, ''), name };
}

const holdsAddress = (cell: string) => isEmail(readAddress(cell).email);

export interface PersonColumn {
  heading: string;
  role: 'email' | 'name' | 'attribute';
}

export type PersonRow = { row: number } & (
  { email: string; name: string; attributes: Record<string, string>; problem?: undefined } | { problem: string }
);

export interface PeopleTable {
  table: Table;
  columns: PersonColumn[];
  sample: PersonRow[];
  batches: AsyncIterable<PersonRow[]>;
}

/** The column in which most of the first rows hold an address. */
function addressColumn(rows: Row[]): number {
  const counts: number[] = [];
  for (const { cells } of rows.slice(0, 100)) {
    cells.forEach((cell, index) => (counts[index] = (counts[index] ?? 0) + +holdsAddress(cell)));
  }
  const most = Math.max(0, ...counts);
  return most ? counts.indexOf(most) : -1;
}

/** Under a heading that is not known as "email", the header is the row above the first address, if it fills the table. */
function findLayout({ headings, sample }: Table) {
  if (headings.length) {
    const emailAt = headings.findIndex((heading) => EMAIL_HEADING.test(headingKey(heading)));
    return { headings, emailAt, firstRow: 0 };
  }
  const emailAt = addressColumn(sample);
  if (emailAt < 0)
    throw new FileError('file-unreadable', 'No column holds email addresses, and none is headed "email".');
  const first = sample.findIndex(({ cells }) => cells.some((cell) => cell.includes('@')));
  const width = sample.reduce((most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1), 0);
  const above = sample[first - 1]?.cells.map((cell) => cell.trim()) ?? [];
  if (above.filter(Boolean).length === width && /mail|ad+res|post|kontakt|contact/i.test(above[emailAt]!)) {
    return { headings: above.slice(0, width), emailAt, firstRow: sample[first]!.number };
  }
  const nameAt = emailAt === 0 ? 1 : 0;
  let attribute = 0;
  const made = Array.from({ length: width }, (_, at) =>
    at === emailAt ? 'email' : at === nameAt ? 'name' : `attribute${++attribute}`,
  );
  // A lone cell of several words is a title. Anything else above the first address is a row with a bad one.
  const isTitle = ({ cells }: Row) => cells.filter(Boolean).length === 1 && /\S\s+\S/.test(cells.join(''));
  return { headings: made, emailAt, firstRow: sample.find((row, index) => index >= first || !isTitle(row))!.number };
}

/** Reads a list of people: an address, perhaps a name, and any attributes, with or without a header. */
export async function readPeople(
  source: ByteSource,
  options: ReadOptions & { longestCell: number },
): Promise<PeopleTable> {
  const isHeading = (cell: string) => EMAIL_HEADING.test(headingKey(cell));
  const table = await readTable(source, { ...options, isHeading, header: 'optional' });
  const { headings, emailAt, firstRow } = findLayout(table);
  const [nameAt, firstAt, lastAt] = [NAME_HEADING, FIRST_NAME, LAST_NAME].map((pattern) =>
    headings.findIndex((heading) => pattern.test(headingKey(heading))),
  ) as [number, number, number];
  const columns = headings.map((heading, at): PersonColumn => ({
    heading: heading.replace(/\p{Cc}+/gu, ' ').slice(0, 100) || `attribute${at + 1}`,
    role: at === emailAt ? 'email' : at === nameAt ? 'name' : 'attribute',
  }));
  const repeated = columns.find(({ heading }, at) => columns.findIndex((other) => other.heading === heading) < at);
  if (repeated) throw new FileError('file-unreadable', `Two columns are headed "${repeated.heading}".`);

  const attributesAt = [...columns.keys()].filter((at) => columns[at]!.role === 'attribute');

  function toPerson({ number: row, cells, problem }: Row): PersonRow {
    const cell = (at: number) => cells[at]?.trim() ?? '';
    const { email, name } = readAddress(cell(emailAt));
    const long = cells.findIndex((text) => text.length > options.longestCell);
    if (problem) return { row, problem };
    if (!email) return { row, problem: 'There is no email address.' };
    if (!isEmail(email)) return { row, problem: `"${email.slice(0, 100)}" is not an email address.` };
    if (long >= 0) return { row, problem: `Column ${long + 1} has more than ${options.longestCell} characters.` };
    if (cells.findLastIndex(Boolean) >= columns.length)
      return { row, problem: 'This row has more cells than those above it.' };
    const attributes = attributesAt.filter(cell).map((at) => [columns[at]!.heading, cell(at)]);
    return {
      row,
      email,
      name: cell(nameAt) || name || `${cell(firstAt)} ${cell(lastAt)}`.trim(),
      attributes: Object.fromEntries(attributes),
    };
  }
  const toPeople = (rows: Row[]) => rows.filter(({ number }) => number >= firstRow).map(toPerson);
  async function* batches() {
    for await (const rows of table.batches) yield toPeople(rows);
  }
  return { table, columns, sample: toPeople(table.sample), batches: batches() };
}
