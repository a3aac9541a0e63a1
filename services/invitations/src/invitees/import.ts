import {
  fetchUpload,
  invalidField,
  type Progress,
  type Upload,
  rejectedRows,
  rejectionFields,
  Rejections,
} from '@canvass/platform';
import { readPeople, type PeopleTable } from '@canvass/tables';
import { z } from 'zod';
import { service } from '../context';
import { addInvitees } from './add';
import type { Owner, Person } from './model';

export const LONGEST_VALUE = 255;
export const MOST_ATTRIBUTES = 200;
export const IMPORT_UPLOAD = { maxBytes: 128 * 2 ** 20, optional: true } as const;
const PREVIEW_ROWS = 8;

export const sourceFields = z.strictObject({
  text: z.string().optional().describe('Typed or pasted lines, instead of a file'),
  url: z.string().max(2000).optional().describe('The address of a file, instead of an upload'),
  separator: z.string().length(1).optional().describe('Found by itself unless given'),
});

export const addedSchema = z.object({ imported: z.number(), duplicates: z.number() });
export const importedSchema = addedSchema.extend(rejectionFields);

export const previewSchema = z.object({
  encoding: z.string(),
  separator: z.string().nullable(),
  columns: z.array(z.object({ heading: z.string(), role: z.enum(['email', 'name', 'attribute']) })),
  people: z.array(z.object({ email: z.string(), name: z.string(), attributes: z.record(z.string(), z.string()) })),
  rejected: rejectedRows,
});

type Source = z.output<typeof sourceFields> & { file?: Upload };

async function withPeople<T>(
  { file, text, url, separator }: Source,
  use: (people: PeopleTable, share: () => number) => Promise<T>,
) {
  if ([file, text, url].filter(Boolean).length !== 1)
    throw invalidField('file', 'Give one of a file, a text and a URL.');
  const fetched = url
    ? await fetchUpload(url, service.host.config.CANVASS_ALLOWED_HOSTS, IMPORT_UPLOAD.maxBytes)
    : undefined;
  const upload = file ?? fetched;
  const stream = upload?.stream();
  try {
    const people = await readPeople(stream ?? text!, {
      separator,
      longestCell: LONGEST_VALUE,
      limits: { columns: MOST_ATTRIBUTES + 2 },
    });
    // A workbook is read whole before its first row, so only a text file's position says how far we are.
    return await use(people, () => (stream && people.table.format === 'text' ? stream.bytesRead / upload!.size : 0));
  } finally {
    stream?.destroy();
    await fetched?.discard();
  }
}

export function previewImport(source: Source): Promise<z.output<typeof previewSchema>> {
  return withPeople(source, async ({ table, columns, sample }) => ({
    encoding: table.encoding,
    separator: table.separator ?? null,
    columns,
    people: sample
      .flatMap(({ row: _row, ...person }) => (person.problem === undefined ? person : []))
      .slice(0, PREVIEW_ROWS),
    rejected: sample.flatMap(({ row, problem }) => (problem ? { row, reason: problem } : [])).slice(0, PREVIEW_ROWS),
  }));
}

export function importInvitees(owner: Owner, source: Source, progress: Progress) {
  return withPeople(source, async ({ batches }, share) => {
    const rejections = new Rejections();
    async function* accepted(): AsyncGenerator<Person[]> {
      let done = 0;
      for await (const rows of batches) {
        const people: Person[] = [];
        for (const read of rows) {
          if (read.problem === undefined) people.push(read);
          else rejections.add(read.row, read.problem);
        }
        yield people;
        done += rows.length;
        progress(done, share() ? Math.round(done / share()) : undefined);
      }
    }
    return { ...(await addInvitees(owner, accepted())), ...rejections };
  });
}
