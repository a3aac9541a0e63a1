import { CatalogServiceService } from '@canvass/contracts/authoring/v1/catalog';
import {
  AllOrNothing,
  invalidField,
  parseInput,
  route,
  tableReading,
  type Upload,
  rejectionFields,
} from '@canvass/platform';
import { languageSchema } from '@canvass/survey';
import { readTable, TABLE_LIMITS } from '@canvass/tables';
import { z } from 'zod';
import { service } from '../context';
import { COLUMN_TYPES, columnSchema, doubtOf, guessColumns, possibleTypes, type ColumnPlan } from './guess';
import { loadRows } from './load';
import { profileTable, type Profile } from './profile';
import { questionFor } from './questions';

const QUESTIONS_PER_PAGE = 10;

const catalog = service.client('authoring', CatalogServiceService);
export const dataFileLoads = new AllOrNothing(service, 'data_files', (surveyId: string) =>
  catalog.discardSurvey({ surveyId }, { deadlineMs: 300_000 }),
);
const upload = { maxBytes: TABLE_LIMITS.bytes };
const query = z.object({ folder: z.string().default('root').describe('You need Cs on it') });

const open = (file: Upload, options: z.output<typeof tableReading>) => readTable(file.stream(), options);

function chosenColumns(json: string, profiles: Profile[]): ColumnPlan[] {
  let given: unknown;
  try {
    given = JSON.parse(json);
  } catch {
    throw invalidField('columns', 'This is not valid JSON.');
  }
  const { columns } = parseInput(z.object({ columns: z.array(columnSchema).length(profiles.length) }), {
    columns: given,
  });
  const codes = new Set<string>();
  columns.forEach(({ type, code }, index) => {
    if (!possibleTypes(profiles[index]!).includes(type)) {
      throw invalidField(
        `columns.${index}.type`,
        `The values under "${profiles[index]!.heading}" do not fit the type ${type}.`,
      );
    }
    if (type !== 'skip' && codes.size === codes.add(code).size)
      throw invalidField(`columns.${index}.code`, `"${code}" is used twice.`);
  });
  return columns;
}

export const dataFileRoutes = [
  route({
    method: 'post',
    path: '/surveys/from-data/preview',
    summary: 'Guess the questions of a data file',
    access: 'signed-in',
    audit: false,
    query,
    upload,
    body: tableReading,
    response: z.object({
      rows: z.number(),
      columns: z.array(
        z.object({
          ...columnSchema.shape,
          possibleTypes: z.array(z.enum(COLUMN_TYPES)),
          answered: z.number(),
          examples: z.array(z.string()),
          doubt: z.string().optional(),
        }),
      ),
    }),
    async handle({ query, file, body, user }) {
      await service.access.require(user, 'folder', 'Cs', query.folder);
      const { profiles, rows } = await profileTable(await open(file, body));
      const columns = guessColumns(profiles).map((column, index) => {
        const { filled: answered, examples } = profiles[index]!;
        const doubt = doubtOf(profiles[index]!);
        return { ...column, possibleTypes: possibleTypes(profiles[index]!), answered, examples, doubt };
      });
      return { rows, columns };
    },
  }),
  route({
    method: 'post',
    path: '/surveys/from-data',
    summary: 'Make a survey, with its responses, from a data file',
    access: 'signed-in',
    job: true,
    query,
    upload,
    body: tableReading.extend({
      name: z.string().trim().max(255).optional().describe("Default: the file's."),
      language: languageSchema.default('en'),
      columns: z
        .string()
        .optional()
        .describe('A JSON array of {code, text, type}, one for each column. Default: as guessed.'),
    }),
    response: z.object({
      id: z.string(),
      name: z.string(),
      imported: z.number(),
      ...rejectionFields,
      warnings: z.array(z.string()).describe('Columns that were guessed to be no numbers or dates, and why'),
    }),
    async handle({ query, file, body: { name: given, language, columns: json, ...options }, user, progress }) {
      await service.access.require(user, 'folder', 'Cs', query.folder);
      const { profiles, rows } = await profileTable(await open(file, options));
      const table = await open(file, options);
      const plans = json ? chosenColumns(json, profiles) : guessColumns(profiles);
      const warnings = json ? [] : profiles.filter(doubtOf).map((profile) => `${profile.heading}: ${doubtOf(profile)}`);
      const columns = plans.map((plan, index) => ({ ...plan, ...questionFor(plan, profiles[index]!, table) }));
      const questions = columns.flatMap(({ question }) => question ?? []);
      if (!questions.length) throw invalidField('columns', 'No column is a question.', 'unprocessable');

      const name =
        given ||
        file.name
          .replace(/\.\w+$/, '')
          .trim()
          .slice(0, 255) ||
        'Imported data';
      const pages = Array.from(
        { length: Math.ceil(questions.length / QUESTIONS_PER_PAGE) },
        (_, page) => page * QUESTIONS_PER_PAGE,
      );
      const sections = pages.map((from) => ({
        pageBreak: true,
        questions: questions.slice(from, from + QUESTIONS_PER_PAGE),
      }));
      // Its link is closed to the public until its owner decides to collect more.
      const definitionJson = JSON.stringify({ name, language, settings: { access: 'invitation' }, sections });
      const { id } = (
        await catalog.createSurvey(
          { userId: user.id, folderId: query.folder, definitionJson, publish: true },
          { once: true },
        )
      ).survey!;
      const load = () => loadRows(id, table, columns, (done) => progress(done, rows));
      return { id, name, warnings, ...(await dataFileLoads.run(id, load)) };
    },
  }),
];
