import { writeArchive, writeDocument, type Archive } from '@canvass/exchange/canvass/archive';
import { readImport } from '@canvass/exchange/read-import';
import * as engine from '@canvass/survey';
import { allRows, openZip, readPeople, readTable, writeTable, writeZip } from '@canvass/tables';
import assert from 'node:assert';
import { buffer } from 'node:stream/consumers';
import { mutateBytes, mutateJson, mutateText, mutateXml, ODD_TEXTS, pick } from './mutate';
import { lss, qsf, ROWS, SURVEYS } from './samples';

type Random = engine.Random;

const [headings, ...rows] = ROWS;
const columns = headings.map((name) => ({ name }));
const [csv, xlsx] = await Promise.all((['csv', 'xlsx'] as const).map((to) => buffer(writeTable(to, columns, [rows]))));
const response = {
  state: 'complete',
  version: 1,
  language: 'en',
  startedAt: '2024-03-01T10:00:00Z',
  answers: { a: 1 },
};
const archive = { type: 'survey', survey: SURVEYS[1], images: [], responses: () => [[response]] } as unknown as Archive;
const asXml = { format: 'xml', encoding: 'UTF-8' } as const;
const zipped = await buffer(writeArchive(archive, asXml));
const everyType = engine.toSurvey(SURVEYS[0]);
const blank = await readTable('a\n1');

/** A sound archive with one damaged entry, which a checksum would otherwise keep from the parser. */
async function withDamagedEntry(bytes: Buffer, random: Random): Promise<Buffer> {
  const zip = await openZip(bytes);
  const files = await Promise.all(zip.entries.map(async ({ name }) => ({ name, content: await zip.read(name) })));
  const file = pick([...files, ...files.filter(({ name }) => /sheet\d/.test(name))], random);
  const keepsForm = file.name.endsWith('.xml') && random() < 0.7;
  file.content = keepsForm ? Buffer.from(mutateXml(String(file.content), random)) : mutateBytes(file.content, random);
  return buffer(writeZip(files));
}

function readCell(cell: string): void {
  const [number, date, instant] = [blank.number(cell), blank.date(cell), blank.instant(cell)];
  assert(number.problem || Number.isFinite(number.value));
  assert(date.problem || /^\d{4}-\d\d-\d\d$/.test(date.value!));
  assert(instant.problem || Number.isFinite(instant.value!.getTime()));
}

async function readAsTable(bytes: Buffer): Promise<void> {
  for (const row of await allRows(await readTable(bytes))) row.cells.slice(0, 20).forEach(readCell);
  for await (const batch of (await readPeople(bytes, { longestCell: 255 })).batches) assert(Array.isArray(batch));
}

/** What the editor does with any draft, and the runtime with one that can be published. */
function useSurvey(input: unknown): void {
  const result = engine.parseSurvey(JSON.parse(JSON.stringify(input ?? null)));
  if (!result.ok) return assert(result.errors[0]?.message);
  const { survey } = result;
  engine.variablesOf(survey);
  engine.refusedChanges([everyType], survey);
  if (engine.checkDesign(survey).some(({ severity }) => severity === 'error')) return;
  const plan = engine.planOf(engine.localize(survey, engine.languagesOf(survey).at(-1)!));
  for (const { answers } of engine.simulate(survey, 2, 1)) {
    for (const [code, value] of Object.entries(answers))
      assert(typeof value !== 'number' || Number.isFinite(value), `${code} is ${value}`);
    for (const { text } of engine.listTexts(survey)) engine.pipeInto(text, plan, engine.lookupIn(answers, {}));
  }
}

async function importSurvey(content: Buffer | string): Promise<void> {
  const { survey, responses } = await readImport(Buffer.from(content));
  for await (const batch of responses?.() ?? []) assert(Array.isArray(batch));
  useSurvey(survey);
}

const CONDITION = {
  all: [
    { variable: 'a', op: 'anyOf', values: ['x', 'y'] },
    {
      not: {
        any: [
          { variable: 'b', op: 'ge', value: 3 },
          { variable: 'c', op: 'contains', value: 'x' },
        ],
      },
    },
    { variable: 'opdata_from', op: 'answered' },
  ],
};

/** Each takes one damaged input to a parser. It may refuse that with a `FileError`, and with nothing else. */
export const TARGETS: Record<string, (random: Random) => unknown> = {
  csv: (random) => readAsTable(mutateBytes(pick([csv, Buffer.from(String(csv), 'utf16le')], random), random)),
  xlsx: async (random) => readAsTable(await withDamagedEntry(xlsx, random)),
  zip: (random) =>
    random() < 0.5 ? readAsTable(mutateBytes(xlsx, random)) : importSurvey(mutateBytes(zipped, random)),
  archive: async (random) => importSurvey(await withDamagedEntry(zipped, random)),
  xml: (random) => importSurvey(pick([mutateXml, mutateText], random)(String(writeDocument(archive, asXml)), random)),
  json: (random) => importSurvey(JSON.stringify(mutateJson(pick(SURVEYS, random), random) ?? null)),
  lss: (random) => importSurvey(mutateXml(lss(), random)),
  qsf: (random) => importSurvey(JSON.stringify(mutateJson(qsf(), random) ?? null)),
  values(random) {
    const typed = mutateText(pick(rows.flat(), random), random);
    readCell(typed);
    const reading = engine.readNumber(typed, pick(['en', 'de', 'ar', 'xx-1x'], random));
    assert(!reading || 'ambiguous' in reading || Number.isFinite(reading.value));
    assert.match(engine.readDate(typed) ?? '2000-01-01', /^\d{4}-\d\d-\d\d$/);
    engine.matchesPattern(mutateText('(a|b+)[0-9]{2,5}\\p{L}', random), typed);
  },
  condition(random) {
    const { data } = engine.conditionSchema.safeParse(mutateJson(CONDITION, random));
    const lookup = engine.lookupIn({ a: ['x'], b: 3, c: pick(ODD_TEXTS, random) }, {});
    if (data) assert.equal(engine.holds({ not: data }, lookup), !engine.holds(data, lookup));
  },
  piping(random) {
    const plan = engine.planOf(everyType);
    const name = () => pick([...plan.variables.keys(), 'invitee.name', ...ODD_TEXTS], random);
    const text = mutateText(`<p>\${${name()}} and \${${name()}}</p>`, random);
    const lookup = engine.lookupIn({ [name()]: pick(ODD_TEXTS, random) }, {});
    assert.doesNotMatch(engine.plainText(engine.pipeInto(text, plan, lookup)), /native code|\[object |undefined/);
  },
};
