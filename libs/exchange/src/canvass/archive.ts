import { writeZip, type ZipFileToWrite } from '@canvass/tables';
import { z } from 'zod';
import { writeXml, type XmlEncoding } from './xml';

export const ARCHIVE_VERSION = 1;
export const XML_ROOT = 'canvass';
export const RESPONSES_ENTRY = 'responses.jsonl';

/** The surveys inside are checked by the engine, which knows their limits. */
export const documentSchema = z.strictObject({
  format: z.literal('canvass'),
  version: z.literal(ARCHIVE_VERSION),
  type: z.enum(['survey', 'library']),
  survey: z.unknown(),
  versions: z.array(z.unknown()).max(1000).optional(),
  reports: z.array(z.unknown()).optional(),
  images: z
    .array(z.strictObject({ address: z.string(), name: z.string().min(1).max(255), entry: z.string() }))
    .default([]),
});

export const RESPONSE_STATES = ['incomplete', 'complete', 'screened-out', 'quota-full'] as const;

export const archivedResponseSchema = z.strictObject({
  state: z.enum(RESPONSE_STATES),
  version: z.int().min(1),
  language: z.string().max(20),
  startedAt: z.iso.datetime(),
  completedAt: z.iso.datetime().optional(),
  seconds: z
    .int()
    .min(0)
    .max(2 ** 31)
    .default(0),
  page: z
    .int()
    .min(0)
    .max(2 ** 31)
    .default(0),
  attributes: z.record(z.string(), z.string()).default({}),
  answers: z.record(z.string(), z.union([z.string(), z.number(), z.array(z.string())])),
});

export type ArchiveDocument = z.output<typeof documentSchema>;
export type ArchivedResponse = z.output<typeof archivedResponseSchema>;

export interface Archive extends Omit<ArchiveDocument, 'format' | 'version' | 'images'> {
  images: { address: string; name: string; read(): Promise<Buffer> }[];
  responses?: () => AsyncIterable<ArchivedResponse[]>;
  /** A respondent's image, by the id that stands for it among the answers. */
  readUpload?: (id: string) => Promise<Buffer | undefined>;
}

export const uploadEntry = (id: string) => `uploads/${id}`;

/** The images that a response holds, as pairs of variable code and id. */
export const uploadsOf = ({ answers }: ArchivedResponse) =>
  Object.entries(answers).filter(
    (pair): pair is [string, string] =>
      pair[0].endsWith('_image') && typeof pair[1] === 'string' && /^[0-9a-z]{24}$/.test(pair[1]),
  );

export interface WriteOptions {
  format: 'json' | 'xml';
  encoding: XmlEncoding;
}

const entryOf = ({ name }: { name: string }, index: number) => `images/${index + 1}-${name.replace(/[^\w.-]+/g, '_')}`;

/** The document alone. It lists no images, since it cannot carry them. */
export function writeDocument(
  { type, survey, versions, reports, images }: Archive,
  { format, encoding }: WriteOptions,
  zipped = false,
) {
  const listed = zipped
    ? images.map((image, index) => ({ address: image.address, name: image.name, entry: entryOf(image, index) }))
    : [];
  const document: ArchiveDocument = {
    format: 'canvass',
    version: ARCHIVE_VERSION,
    type,
    survey,
    versions,
    reports,
    images: listed,
  };
  return format === 'xml' ? writeXml(XML_ROOT, document, encoding) : Buffer.from(JSON.stringify(document, null, 2));
}

async function* lines(batches: AsyncIterable<ArchivedResponse[]>, uploads: Set<string>) {
  for await (const batch of batches) {
    for (const [, id] of batch.flatMap(uploadsOf)) uploads.add(id);
    yield batch.map((response) => `${JSON.stringify(response)}\n`).join('');
  }
}

export function writeArchive(archive: Archive, options: WriteOptions): AsyncIterable<Uint8Array> {
  async function* entries(): AsyncGenerator<ZipFileToWrite> {
    yield { name: `${archive.type}.${options.format}`, content: writeDocument(archive, options, true) };
    for (const [index, image] of archive.images.entries())
      yield { name: entryOf(image, index), content: await image.read() };
    const uploads = new Set<string>();
    if (archive.responses) yield { name: RESPONSES_ENTRY, content: lines(archive.responses(), uploads) };
    for (const id of uploads) {
      const content = await archive.readUpload?.(id);
      if (content) yield { name: uploadEntry(id), content };
    }
  }
  return writeZip(entries());
}
