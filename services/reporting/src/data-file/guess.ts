import { codeSchema, LIMITS } from '@canvass/survey';
import { headingKey } from '@canvass/tables';
import { z } from 'zod';
import type { Profile } from './profile';

export const COLUMN_TYPES = [
  'choice',
  'rating',
  'nps',
  'numeric',
  'date',
  'text',
  'startedAt',
  'completedAt',
  'skip',
] as const;

export const columnSchema = z.strictObject({
  code: codeSchema,
  text: z.string().trim().min(1).max(LIMITS.labelLength),
  type: z.enum(COLUMN_TYPES),
});
export type ColumnPlan = z.output<typeof columnSchema>;
type ColumnType = ColumnPlan['type'];

const ID_HEADING = /^(response|respondent|record|case|row|collector)?(id|no|nr|number)$/;
const TIMES = new Map<string, ColumnType>([
  ...['startedat', 'startdate', 'started'].map((key) => [key, 'startedAt'] as const),
  ...['completedat', 'enddate', 'submitdate', 'timestamp'].map((key) => [key, 'completedAt'] as const),
]);
const RESERVED = ['response_id', 'started_at', 'completed_at', 'language'];

/** pandas writes 4 as 4.0 in any column that has a gap. */
export const withoutZeroFraction = (cell: string) => cell.replace(/^(-?\d+)[.,]00?$/, '$1');

/** The whole numbers that the column holds, if it holds nothing else and they are few. */
export function wholeNumbersOf({ values, numbers, filled, missingWords }: Profile): number[] | undefined {
  const cells = [...(values?.keys() ?? [])].map(withoutZeroFraction);
  const written = cells.filter((value) => /^-?\d+$/.test(value));
  const others = (values?.size ?? Infinity) - written.length;
  const isWhole = numbers === filled - missingWords && cells.every((value) => !/\d[.,]\d/.test(value));
  return written.length && isWhole && others <= missingWords ? written.map(Number) : undefined;
}

/** The types that the column's cells allow. Cells that do not fit the chosen one cost their rows. */
export function possibleTypes(profile: Profile): ColumnType[] {
  const { filled, values, numbers, dates, longest } = profile;
  const whole = wholeNumbersOf(profile);
  const within = (least: number, most: number) => whole?.every((number) => number >= least && number <= most);
  const isPossible = {
    choice: filled && values && longest <= LIMITS.labelLength,
    rating: within(1, 20),
    nps: within(0, 10),
    numeric: numbers,
    date: dates,
    text: true,
    startedAt: dates,
    completedAt: dates,
    skip: true,
  };
  return COLUMN_TYPES.filter((type) => isPossible[type]);
}

function guessType(profile: Profile): ColumnType {
  const { heading, filled, missingWords, numbers, dates, values, longest } = profile;
  const [key, given, distinct] = [headingKey(heading), filled - missingWords, values?.size ?? Infinity];
  if (!given || ID_HEADING.test(key)) return 'skip';
  if (dates === given) return TIMES.get(key) ?? 'date';
  const whole = wholeNumbersOf(profile);
  if (whole && distinct <= 12 && given >= 2 * distinct) {
    const [least, most] = [Math.min(...whole), Math.max(...whole)];
    if (least >= 0 && most <= 10 && /recommend|empfehl|nps/.test(key)) return 'nps';
    if (least >= 1 && most >= 4 && most <= 10) return 'rating';
    if (most - least < 12) return 'choice';
  }
  if (numbers === given) return 'numeric';
  const repeats = distinct <= 60 ? filled >= 1.5 * distinct : filled >= 10 * distinct;
  return repeats && longest <= 200 && numbers < 0.9 * given ? 'choice' : 'text';
}

const DATE_HEADING = /(^|[^\p{L}])(dates?|born|timestamp|(start|end|submit|birth)date|\p{L}*datum)([^\p{L}]|$)/iu;

const holdsDayNumbers = ({ heading, examples }: Profile) =>
  DATE_HEADING.test(heading) && examples.length > 0 && examples.every((cell) => /^[1-5]\d{4}([.,]\d+)?$/.test(cell));

/** Why a column that looks like numbers or dates was not taken for them, so that no statistic goes missing unnoticed. */
export function doubtOf(profile: Profile): string | undefined {
  const { doubt, oddCell, numbers, dates, filled, missingWords, examples } = profile;
  if (holdsDayNumbers(profile))
    return `"${examples[0]}" is read as a number. If it is a spreadsheet's day number, format the column as dates.`;
  if (doubt || !oddCell || 2 * Math.max(numbers, dates) <= filled - missingWords) return doubt;
  const kind = numbers > dates ? 'number' : 'date';
  return `Most cells hold a ${kind}, but "${oddCell}" is none. Correct it, or choose that type and lose such rows.`;
}

/** A question for each column. A heading that could be a code is kept as one, so that later files import as they are. */
export function guessColumns(profiles: Profile[]): ColumnPlan[] {
  const taken = new Set(RESERVED);
  return profiles.map((profile, index) => {
    const { heading, description } = profile;
    const words =
      heading
        .normalize('NFKD')
        .replace(/\p{M}/gu, '')
        .toLowerCase()
        .match(/[a-z\d]+/g) ?? [];
    const short = words.length <= 4 ? words.join('_').slice(0, 40) : '';
    let code =
      [heading, short].find((wanted) => codeSchema.safeParse(wanted).success && !taken.has(wanted)) ?? `q${index + 1}`;
    while (taken.has(code)) code += 'x';
    taken.add(code);
    return {
      code,
      text: (description || heading || `Column ${index + 1}`).slice(0, LIMITS.labelLength),
      type: guessType(profile),
    };
  });
}
