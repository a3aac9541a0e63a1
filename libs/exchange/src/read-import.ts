import { decodeText, FileError, openZip, parseXml, sniff, XML_LIMITS, type Zip } from '@canvass/tables';
import {
  ARCHIVE_VERSION,
  documentSchema,
  RESPONSES_ENTRY,
  uploadEntry,
  XML_ROOT,
  type Archive,
} from './canvass/archive';
import { readResponses } from './canvass/read-responses';
import { valueOfXml } from './canvass/xml';
import { readLss } from './limesurvey/read-lss';
import { readQsf } from './qualtrics/read-qsf';

export interface Imported extends Archive {
  warnings: string[];
}

/** Each of the respondents' images is an entry. */
const MOST_ENTRIES = 20_000;

const ACCEPTED = 'Import takes a Canvass file (JSON, XML or ZIP), a LimeSurvey .lss or a Qualtrics .qsf.';
const wrongKind = (description: string) => new FileError('wrong-file-kind', `This is ${description}. ${ACCEPTED}`);
const bare = ({ survey, warnings = [] }: { survey: unknown; warnings?: string[] }): Imported => ({
  type: 'survey',
  survey,
  images: [],
  warnings,
});

function fromDocument(value: unknown, zip?: Zip, folder = ''): Imported {
  const { version } = value as { version?: unknown };
  if (typeof version === 'number' && version > ARCHIVE_VERSION) {
    throw new FileError('file-unreadable', `This file is in format version ${version}, and needs a newer Canvass.`);
  }
  const { data, error } = documentSchema.safeParse(value);
  if (!data)
    throw new FileError(
      'file-unreadable',
      `This is no valid Canvass file: ${error.issues[0]?.path.join('.')}: ${error.issues[0]?.message}`,
    );
  const isThere = ({ entry }: { entry: string }) => zip?.has(folder + entry);
  return {
    ...data,
    images: data.images.filter(isThere).map((image) => ({ ...image, read: () => zip!.read(folder + image.entry) })),
    responses: zip?.has(folder + RESPONSES_ENTRY)
      ? () => readResponses(zip.stream(folder + RESPONSES_ENTRY))
      : undefined,
    readUpload: async (id) => (zip?.has(folder + uploadEntry(id)) ? zip.read(folder + uploadEntry(id)) : undefined),
    warnings: data.images
      .filter((image) => !isThere(image))
      .map(({ name }) => `The image "${name}" is not in the file.`),
  };
}

function parseJson(bytes: Buffer): unknown {
  try {
    return JSON.parse(decodeText(bytes));
  } catch (error) {
    throw new FileError('file-unreadable', `The JSON is damaged or cut short: ${(error as Error).message}`);
  }
}

function checkSize(size: number): void {
  if (!size) throw new FileError('file-empty', 'The file is empty.');
  if (size > XML_LIMITS.bytes)
    throw new FileError('file-too-large', `A survey file is at most ${XML_LIMITS.bytes / 2 ** 20} MB, unpacked.`);
}

function readSurveyFile(bytes: Buffer, zip?: Zip, folder?: string): Imported {
  checkSize(bytes.length);
  const { kind, description } = sniff(bytes);
  if (kind === 'xml') {
    const root = parseXml(bytes);
    if (root.name === XML_ROOT) return fromDocument(valueOfXml(root), zip, folder);
    if (root.children.some(({ name }) => name === 'LimeSurveyDocType')) return bare(readLss(root));
    throw wrongKind(`an XML document of another kind, with the root <${root.name}>`);
  }
  if (kind !== 'json') throw wrongKind(description);
  const value = parseJson(bytes) as object;
  if ('SurveyElements' in value) return bare(readQsf(value));
  if ('format' in value) return fromDocument(value, zip, folder);
  if ('name' in value || 'sections' in value) return bare({ survey: value });
  throw wrongKind('a JSON document of another kind');
}

/** Reads any file that holds a survey or a library. Its kind is told by its content. */
export async function readImport(bytes: Buffer): Promise<Imported> {
  if (sniff(bytes).kind !== 'zip') return readSurveyFile(bytes);
  const zip = await openZip(bytes, { entries: MOST_ENTRIES });
  if (zip.has('[Content_Types].xml') || zip.has('mimetype')) throw wrongKind('an office document, such as a workbook');
  const [entry, second] = zip.entries.filter(
    ({ name }) => /\.(json|xml|lss|qsf)$/i.test(name) && !/(^|\/)images\//.test(name),
  );
  if (!entry) throw wrongKind('a ZIP archive with no survey in it');
  if (second)
    throw new FileError(
      'file-unreadable',
      `The archive holds both ${entry.name} and ${second.name}. Import one survey at a time.`,
    );
  checkSize(entry.size);
  const imported = readSurveyFile(await zip.read(entry.name), zip, entry.name.replace(/[^/]*$/, ''));
  const others = zip.entries.filter(({ name }) => /\.ls[rti]$/i.test(name));
  imported.warnings.push(
    ...others.map(({ name }) => `${name} is left out: LimeSurvey's responses and participants are imported from CSV.`),
  );
  return imported;
}
