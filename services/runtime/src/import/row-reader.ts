import { Problem } from '@canvass/platform';
import { INVITEE_PREFIX, languageSchema, PARAMETER_PREFIX, type Answers, type Field } from '@canvass/survey';
import { headingKey, MISSING_WORD, quoted, type Parsed, type Table } from '@canvass/tables';
import type { LoadedResponse } from '../responses/bulk-load';
import type { Edition } from '../surveys/editions';
import { cellReader, readTick, remembering, validated } from './cells';

interface Draft {
  answers: Answers;
  /** By variable, from columns of the form `question_choice`. */
  ticked: Map<Field, string[]>;
  attributes: Record<string, string>;
  language?: string;
  startedAt?: number;
  completedAt?: number;
}

/** Puts a cell that is not empty into the draft, or says why it cannot. */
type Column = (cell: string, draft: Draft) => string | undefined;
type ColumnMaker = (table: Table, sample: string[]) => Column;

function using<T>(read: (cell: string) => Parsed<T>, put: (value: T, draft: Draft) => unknown): Column {
  return (cell, draft) => {
    const parsed = read(cell);
    if (parsed.problem === undefined) put(parsed.value, draft);
    return parsed.problem;
  };
}

/** The export's own spelling, which is most of what is imported, needs none of the general reader's guesswork. */
function readTime(cell: string, table: Table): Parsed<number> {
  const time = cell.length === 24 && cell.endsWith('Z') ? Date.parse(cell) : NaN;
  if (time && new Date(time).getUTCDate() === Number(cell.slice(8, 10))) return { value: time };
  const parsed = table.instant(cell);
  return parsed.problem === undefined ? { value: parsed.value.getTime() } : parsed;
}

const timeColumn =
  (key: 'startedAt' | 'completedAt'): ColumnMaker =>
  (table) =>
    using(
      (cell) => readTime(cell, table),
      (time, draft) => (draft[key] = time),
    );

function readLanguage(cell: string): Parsed<string> {
  const value = languageSchema.safeParse(cell.replace('_', '-').replace(/^[a-z]+/i, (base) => base.toLowerCase())).data;
  return value ? { value } : { problem: `${quoted(cell)} is not a language tag such as "en".` };
}

/** Every column that a file for this survey may have, by its heading: those of the plain export, and one for each variable. */
function knownColumns(edition: Edition): Map<string, ColumnMaker> {
  const columns = new Map<string, ColumnMaker>([
    ['response_id', () => () => undefined],
    ['started_at', timeColumn('startedAt')],
    ['completed_at', timeColumn('completedAt')],
    ['language', () => using(remembering(readLanguage), (language, draft) => (draft.language = language))],
  ]);
  const plans = edition.languages.map((language) => edition.in(language).plan);
  const fields = [...plans[0]!.variables.values()].map(({ field }) => field).filter(({ role }) => role !== 'upload');
  for (const field of fields.filter(({ kind }) => kind === 'multiple')) {
    for (const { code } of field.choices ?? []) {
      const tick = (isTicked: boolean, { ticked }: Draft) =>
        isTicked && (ticked.get(field)?.push(code) ?? ticked.set(field, [code]));
      columns.set(`${field.code}_${code}`, () => using(remembering(readTick), tick));
    }
  }
  for (const { code } of fields) {
    const wordings = plans.flatMap((plan) => plan.variables.get(code)?.field ?? []);
    columns.set(code, (table, sample) =>
      using(remembering(cellReader(wordings, sample, table)), (value, draft) => (draft.answers[code] = value)),
    );
  }
  return columns;
}

const isAttribute = (heading: string) => heading.startsWith(PARAMETER_PREFIX) || heading.startsWith(INVITEE_PREFIX);

/** Matches a file's headings to a survey. A heading's letter case and punctuation count only where they must. */
export class ResponseColumns {
  private readonly known: Map<string, ColumnMaker>;
  private readonly loosely = new Map<string, string | undefined>();

  constructor(private readonly edition: Edition) {
    this.known = knownColumns(edition);
    for (const name of this.known.keys()) {
      this.loosely.set(headingKey(name), this.loosely.has(headingKey(name)) ? undefined : name);
    }
  }

  readonly nameOf = (heading: string) =>
    this.known.has(heading) || isAttribute(heading) ? heading : this.loosely.get(headingKey(heading));

  readerFor(table: Table) {
    const names = table.headings.map(this.nameOf);
    const refuse = (code: string, detail: string) =>
      new Problem('unprocessable', detail, { code, errors: [{ path: 'file', message: detail }] });
    const repeated = names.find((name, index) => name && names.indexOf(name) < index);
    if (repeated) throw refuse('repeated-column', `The file has two columns for "${repeated}".`);
    const variables = [...this.known.keys()].slice(4);
    if (!names.some((name) => name && variables.includes(name))) {
      throw refuse(
        'no-known-column',
        `No heading is a variable code of this survey, such as ${variables.slice(0, 3).join(', ')}.`,
      );
    }
    const columns = names.flatMap((name, index) => {
      if (!name) return [];
      const sample = table.sample.flatMap((row) => row.cells[index]?.trim() || []);
      const attribute: Column = (cell, draft) => void (draft.attributes[name] = cell);
      return { name, index, read: this.known.get(name)?.(table, sample) ?? attribute };
    });
    const { plan } = this.edition.in();
    // Only a file that tells when responses were completed can hold incomplete ones.
    const tellsCompletion = names.includes('completed_at') && !plan.variables.has('completed_at');
    const [importedAt, lastPage] = [Date.now(), plan.pages.length - 1];

    const read = (cells: string[]): Parsed<LoadedResponse> => {
      const draft: Draft = { answers: {}, ticked: new Map(), attributes: {} };
      for (const column of columns) {
        const cell = cells[column.index]?.trim();
        const problem = cell && column.read(cell, draft);
        // Where "NA" is a choice or a text, it has been read as one.
        if (problem && !MISSING_WORD.test(cell)) return { problem: `${column.name}: ${problem}` };
      }
      for (const [field, codes] of draft.ticked) {
        const parsed = validated(field, codes);
        if (parsed.problem !== undefined) return { problem: `${field.code}: ${parsed.problem}` };
        draft.answers[field.code] = parsed.value;
      }
      const { answers, attributes, language = plan.survey.language } = draft;
      const startedAt = draft.startedAt ?? draft.completedAt ?? importedAt;
      const completedAt = tellsCompletion ? draft.completedAt : startedAt;
      const seconds = completedAt && completedAt > startedAt ? Math.round((completedAt - startedAt) / 1000) : undefined;
      const [state, page] =
        completedAt === undefined ? (['incomplete', 0] as const) : (['complete', lastPage] as const);
      return {
        value: { state, page, language, attributes, startedAt, completedAt, seconds, answers: JSON.stringify(answers) },
      };
    };
    return { read, ignoredColumns: table.headings.filter((heading, index) => heading && !names[index]) };
  }
}
