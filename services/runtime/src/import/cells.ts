import {
  describeError,
  ENGLISH_LABELS,
  matchesPattern,
  readField,
  writeNumber,
  type Field,
  type Value,
} from '@canvass/survey';
import { quoted, readYesOrNo, type Parsed, type Table } from '@canvass/tables';

export type CellReader = (cell: string) => Parsed<Value>;

const fold = (text: string) => text.normalize().trim().toLowerCase().replace(/\s+/g, ' ');

const MOST_REMEMBERED = 1_000;
const LONGEST_REMEMBERED = 100;

/** Most columns repeat a few values, so each is read once. */
export function remembering<T>(read: (cell: string) => T): (cell: string) => T {
  const known = new Map<string, T>();
  return (cell) => {
    let result = known.get(cell);
    if (result !== undefined) return result;
    result = read(cell);
    if (known.size < MOST_REMEMBERED && cell.length <= LONGEST_REMEMBERED) known.set(cell, result);
    return result;
  };
}

export function readTick(cell: string): Parsed<boolean> {
  const value = readYesOrNo(cell);
  return value === undefined ? { problem: `${quoted(cell)} is neither 1 nor 0.` } : { value };
}

const READING = { language: 'en', matches: matchesPattern };

/** Applies the question's own rules to a cell. An empty cell never comes here: paper forms come back with gaps. */
export function validated(field: Field, entries: string[]): Parsed<Value> {
  const { value, error } = readField(field, entries, READING);
  if (value !== undefined) return { value };
  const reason = error ? describeError({ ...error, custom: undefined }, ENGLISH_LABELS) : 'It names no choice.';
  return { problem: `${quoted(entries.join(', '))} is not accepted. ${reason}` };
}

/** Finds a choice by its code or by its label in any of the survey's languages. `wordings` are the field in each. */
function choiceFinder(wordings: Field[], sample: string[], table: Table): (cell: string) => Parsed<string> {
  const choices = wordings.flatMap((field) => field.choices ?? []);
  const codes = new Map(choices.flatMap(({ code }) => [[fold(code), code] as const]));
  for (const { code } of choices) codes.set(code, code);
  // Null marks a label that two choices share.
  const labels = new Map<string, string | null>();
  for (const { code, label, value } of choices) {
    const endOfScale = value === undefined ? undefined : /^\d+ \((.+)\)$/.exec(label)?.[1];
    for (const key of [label, endOfScale ?? label].map(fold))
      labels.set(key, labels.has(key) && labels.get(key) !== code ? null : code);
  }
  const byCode = (cell: string) =>
    codes.get(cell) ?? codes.get(fold(cell)) ?? codes.get(String(table.number(cell).value));
  const byLabel = (cell: string) => labels.get(fold(cell));
  // Where "1" is one choice's code and another's label, the column as a whole says which is meant.
  const holdsLabels = !sample.every(byCode) && sample.every(byLabel);
  return (cell) => {
    const code = holdsLabels ? byLabel(cell) : (byCode(cell) ?? byLabel(cell));
    if (code) return { value: code };
    return {
      problem: `${quoted(cell)} is ${code === null ? 'the label of two choices' : 'none of the choices'}.`,
    };
  };
}

/** Splits a list of choices. A label may itself hold the separator, so the longest run that names a choice wins. */
function splitChoices(cell: string, find: (cell: string) => Parsed<string>): Parsed<string[]> {
  const parts = cell.split(/([;,|\n])/);
  const codes: string[] = [];
  const MOST_PARTS = 20;
  for (let from = 0; from < parts.length; from += 2) {
    if (!parts[from]!.trim()) continue;
    let to = Math.min(parts.length - 1, from + MOST_PARTS);
    const run = () =>
      find(
        parts
          .slice(from, to + 1)
          .join('')
          .trim(),
      );
    while (to > from && run().problem) to -= 2;
    const found = run();
    if (found.problem !== undefined) return found;
    codes.push(found.value);
    from = to;
  }
  return { value: codes };
}

/** Reads the cells of one variable's column. `sample` holds its first cells that are not empty. */
export function cellReader(wordings: Field[], sample: string[], table: Table): CellReader {
  const field = { ...wordings[0]!, required: false };
  const then = <T>(parsed: Parsed<T>, entries: (value: T) => string[]) =>
    parsed.problem === undefined ? validated(field, entries(parsed.value)) : parsed;
  if (field.checkbox) return (cell) => then(readTick(cell), (isTicked) => [isTicked ? '1' : '0']);
  if (field.kind === 'text') return (cell) => validated(field, [cell]);
  if (field.kind === 'date') return (cell) => then(table.date(cell), (day) => [day]);

  if (field.kind === 'number') return (cell) => then(table.number(cell), (value) => [writeNumber(value, 'en')]);
  const find = choiceFinder(wordings, sample, table);
  return field.kind === 'single' ? find : (cell) => then(splitChoices(cell, find), (codes) => codes);
}
