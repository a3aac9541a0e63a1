import { calendarDate } from '@canvass/survey/answers/dates';
import { readNumber } from '@canvass/survey/answers/numbers';
import { z } from 'zod';

const codeSchema = z.string().regex(/^[A-Za-z][A-Za-z0-9_]{0,39}$/, 'Use a letter, then letters, digits and _.');
const labelSchema = z.string().trim().min(1, 'Write a label.').max(255);

export const attributeSchema = z
  .strictObject({
    code: codeSchema.refine((code) => !/^(email|name|id|status|constructor)$/i.test(code), 'This name is taken.'),
    label: labelSchema,
    category: z.string().max(40),
    type: z.enum(['shortText', 'longText', 'checkbox', 'date', 'integer', 'decimal', 'selection']),
    datePattern: z.enum(['yyyy-MM-dd', 'dd.MM.yyyy', 'dd/MM/yyyy', 'dd-MM-yyyy', 'MM/dd/yyyy']).default('yyyy-MM-dd'),
    choices: z
      .array(z.strictObject({ code: z.string().regex(/^\w{1,40}$/), label: labelSchema }))
      .max(1000)
      .default([]),
    display: z.enum(['list', 'buttons']).default('list'),
    many: z.boolean().default(false),
  })
  .meta({ id: 'PanelAttribute' });

export type Attribute = z.output<typeof attributeSchema>;

/** A selection is always a list of choice codes, and a date is YYYY-MM-DD. */
export const valueSchema = z.union([z.string(), z.number(), z.boolean(), z.array(z.string())]);
export type ProfileValue = z.output<typeof valueSchema>;
export type Profile = Record<string, ProfileValue>;

const LONGEST = { shortText: 255, longText: 5000 };

/** Why a stored value does not fit the attribute, if it does not. */
export function misfit({ type, choices, many, datePattern }: Attribute, value: ProfileValue): string | undefined {
  switch (type) {
    case 'shortText':
    case 'longText':
      if (typeof value !== 'string') return 'This is not text.';
      return value.length > LONGEST[type] ? `Use at most ${LONGEST[type]} characters.` : undefined;
    case 'checkbox':
      return typeof value === 'boolean' ? undefined : 'This is neither yes nor no.';
    case 'date': {
      const [, year, month, day] = (typeof value === 'string' && /^(\d{4})-(\d\d)-(\d\d)$/.exec(value)) || [];
      return year && calendarDate(year, month!, day!) ? undefined : `Write a date as ${datePattern.toUpperCase()}.`;
    }
    case 'integer':
      return Number.isSafeInteger(value) ? undefined : 'Write a whole number.';
    case 'decimal':
      return Number.isFinite(value) ? undefined : 'Write a number, without a thousands separator.';
    case 'selection':
      if (!Array.isArray(value) || !value.every((code) => choices.some((choice) => choice.code === code))) {
        return 'This is not one of the choices.';
      }
      return !many && value.length > 1 ? 'Choose only one.' : undefined;
  }
}

function readPatterned(typed: string, pattern: string): string | undefined {
  const parts = typed.split(/\D+/);
  const order = pattern.split(/\W/);
  const [year, month, day] = ['yyyy', 'MM', 'dd'].map((name) => parts[order.indexOf(name)] ?? '') as [
    string,
    string,
    string,
  ];
  return parts.length === 3 && year.length === 4 ? calendarDate(year, month, day) : undefined;
}

/** What a person typed, in its stored form if it has one. Undefined is "not answered". */
export function toStoredValue(
  attribute: Attribute,
  given: ProfileValue | null,
  language: string,
): ProfileValue | undefined {
  if (Array.isArray(given)) return given.length ? [...new Set(given)] : undefined;
  if (typeof given !== 'string') return given ?? undefined;
  const typed = given.trim();
  if (!typed) return undefined;
  if (attribute.type === 'selection') return [typed];
  if (attribute.type === 'date') return readPatterned(typed, attribute.datePattern) ?? typed;
  if (attribute.type !== 'integer' && attribute.type !== 'decimal') return typed;
  const reading = readNumber(typed, language, attribute.type === 'integer');
  return reading && 'value' in reading ? reading.value : typed;
}

/** For mail, piping and exports. */
export function valueInWords({ choices }: Attribute, value: ProfileValue): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (!Array.isArray(value)) return String(value);
  return value.map((code) => choices.find((choice) => choice.code === code)?.label ?? code).join('; ');
}

export function ageOn(today: string, born: string): number {
  return +today.slice(0, 4) - +born.slice(0, 4) - +(today.slice(5, 10) < born.slice(5));
}
