import { pace } from '@canvass/platform';
import type { Value } from '@canvass/survey';
import { dictionaryOf, keyOf, presenceIn, type Column } from '../copy/column';
import type { Part, Selection } from './selection';

/** A group of responses: how many they are, what they weigh, and the sum of their squared weights. */
export interface Base {
  n: number;
  weight: number;
  squares: number;
}

export const emptyBase = (): Base => ({ n: 0, weight: 0, squares: 0 });

export function addTo(base: Base, n: number, weight: number, squares: number): void {
  base.n += n;
  base.weight += weight;
  base.squares += squares;
}

/** Kish's effective sample size. */
export const effectiveN = ({ weight, squares }: Base) => (squares ? weight ** 2 / squares : 0);

export interface Tally {
  /** Each distinct value with its sum of weights. */
  values: Map<string | number, { value: Value; weight: number }>;
  answered: Base;
  missing: Base;
}

/** The hot loop of every summary: one increment a row. */
export function histogram({ rows, weights }: Part, codes: ArrayLike<number>, length: number) {
  const counts = new Uint32Array(length);
  for (let at = 0; at < rows.length; at++) counts[codes[rows[at]!]!]!++;
  if (!weights) return { counts, sums: counts, squares: counts };
  const [sums, squares] = [new Float64Array(length), new Float64Array(length)];
  for (let at = 0; at < rows.length; at++) {
    const weight = weights[rows[at]!]!;
    const code = codes[rows[at]!]!;
    sums[code]! += weight;
    squares[code]! += weight * weight;
  }
  return { counts, sums, squares };
}

function addValues(result: Tally, part: Part, column: Column): void {
  const dictionary = dictionaryOf(column);
  const { counts, sums, squares } = histogram(part, column.codes, dictionary.length);
  dictionary.forEach((value, code) => {
    if (!counts[code]) return;
    addTo(code ? result.answered : result.missing, counts[code], sums[code]!, squares[code]!);
    if (value === undefined) return;
    const entry = result.values.get(keyOf(value));
    if (entry) entry.weight += sums[code]!;
    else result.values.set(keyOf(value), { value, weight: sums[code]! });
  });
}

function addPresence(result: Tally, part: Part, column: Column | undefined): void {
  const { counts, sums, squares } = histogram(part, presenceIn(column, part.segment.size), 2);
  [result.missing, result.answered].forEach((base, code) => addTo(base, counts[code]!, sums[code]!, squares[code]!));
}

/** Counts the values of a column. Without `withValues` only who answered, which leaves texts unread. */
export async function tally(selection: Selection, name: string, withValues = true): Promise<Tally> {
  const result: Tally = { values: new Map(), answered: emptyBase(), missing: emptyBase() };
  for (const part of selection) {
    await pace();
    const column = part.segment.columns.get(name);
    if (column && withValues) addValues(result, part, column);
    else addPresence(result, part, column);
  }
  return result;
}

export const baseOf = async (selection: Selection): Promise<Base> => (await tally(selection, '', false)).missing;
