import { LIMITS } from '../format/limits';
import type { LabelKey } from '../labels/en';
import type { Field } from '../questions/field';
import type { Value } from '../variables/variable';
import { answerError, type AnswerError } from './answer-error';
import { readDate } from './dates';
import { readNumber, toLatinDigits, writeNumber } from './numbers';

export interface ReadOptions {
  language: string;
  /** Tests an author's pattern. The browser goes without, since the matcher is large and the server has the last word. */
  matches?: (pattern: string, text: string) => boolean;
}

export interface FieldReading {
  value?: Value;
  error?: AnswerError;
}

type Outcome = { value: Value } | [LabelKey, ...string[]];

/** Turns what was entered in one input into a value or an error. Nothing entered gives neither, unless it is required. */
export function readField(field: Field, typed: string[], options: ReadOptions): FieldReading {
  const entries = typed.map((entry) => entry.trim()).filter(Boolean);
  const outcome = entries.length > 0 ? READERS[field.kind](field, entries, options) : readNothing(field);
  if (!Array.isArray(outcome)) return outcome ?? {};
  const [label, ...values] = outcome;
  return { error: answerError([field.code], field.messages, label, values) };
}

function readNothing(field: Field): Outcome | undefined {
  if (field.required) return ['errorRequired'];
  if (field.minSelected) return ['errorMinSelected', String(field.minSelected)];
  return field.checkbox ? { value: '0' } : undefined;
}

function readSingle(field: Field, entries: string[]): Outcome {
  const chosen = field.choices?.find(({ code }) => code === entries[0]);
  if (!chosen || entries.some((entry) => entry !== chosen.code)) return ['errorChoice'];
  return field.checkbox && field.required && chosen.code === '0' ? ['errorRequired'] : { value: chosen.code };
}

function readMultiple({ choices = [], minSelected = 0, maxSelected = Infinity }: Field, entries: string[]): Outcome {
  const wanted = new Set(entries);
  const chosen = choices.filter(({ code }) => wanted.has(code));
  if (chosen.length !== wanted.size) return ['errorChoice'];
  const exclusive = chosen.find((choice) => choice.exclusive);
  if (exclusive && chosen.length > 1) return ['errorExclusive', exclusive.label];
  const least = Math.min(minSelected, choices.filter((choice) => !choice.exclusive).length);
  if (!exclusive && chosen.length < least) return ['errorMinSelected', String(least)];
  if (chosen.length > maxSelected) return ['errorMaxSelected', String(maxSelected)];
  return { value: chosen.map(({ code }) => code) };
}

function readNumeric({ integer, min, max, step }: Field, [entry = '']: string[], { language }: ReadOptions): Outcome {
  const show = (value: number) => writeNumber(value, language);
  const reading = readNumber(entry, language, integer);
  if (!reading) return [integer ? 'errorInteger' : 'errorNumber'];
  if ('ambiguous' in reading) return ['errorAmbiguous', ...reading.ambiguous.map(show)];
  const { value } = reading;
  if (integer && !Number.isInteger(value)) return ['errorInteger'];
  if (typeof min === 'number' && value < min) return ['errorMin', show(min)];
  if (typeof max === 'number' && value > max) return ['errorMax', show(max)];
  const steps = step ? (value - Number(min ?? 0)) / step : 0;
  if (step && Math.abs(steps - Math.round(steps)) > 1e-6) return ['errorStep', show(step)];
  return { value };
}

function readCalendarDate({ min, max }: Field, [entry = '']: string[]): Outcome {
  const value = readDate(entry);
  if (!value) return ['errorDate'];
  if (typeof min === 'string' && value < min) return ['errorEarliest', min];
  if (typeof max === 'string' && value > max) return ['errorLatest', max];
  return { value };
}

export const isEmailAddress = (text: string) =>
  text.length <= 254 && /^[^\s@<>(),;:"\\]+@[^\s@<>(),;:"\\.]+(\.[^\s@<>(),;:"\\.]+)+$/.test(text);

const FORMATS = {
  email: isEmailAddress,
  url: (text: string) => /^https?:\/\/[^\s/.]+\.\S+$/i.test(text),
  phone: (text: string) => /^\+?(?:[ ()./-]{0,3}\d){5,20}$/.test(toLatinDigits(text)),
};

function readText(field: Field, [entry = '']: string[], { matches }: ReadOptions): Outcome {
  const { minLength = 0, maxLength = LIMITS.answerLength, format, pattern } = field;
  // A browser sends a line break as two characters, but people count it as one, as they do an emoji.
  const value = entry.replace(/\r\n?/g, '\n').replaceAll('\0', '');
  const length = value.length > 2 * maxLength ? value.length : [...value].length;
  if (length < minLength) return ['errorMinLength', String(minLength)];
  if (length > maxLength) return ['errorMaxLength', String(maxLength)];
  if (format && !FORMATS[format](value)) return [format === 'email' ? 'errorEmail' : 'errorPattern'];
  if (pattern && matches && !matches(pattern, value)) return ['errorPattern'];
  return { value };
}

const READERS = {
  single: readSingle,
  multiple: readMultiple,
  number: readNumeric,
  date: readCalendarDate,
  text: readText,
};

/** The opposite of `readField`: what stands in the input when it holds this value. */
export function writeValue(value: Value | undefined, language: string): string[] {
  if (value === undefined) return [];
  if (Array.isArray(value)) return value;
  return [typeof value === 'number' ? writeNumber(value, language) : value];
}
