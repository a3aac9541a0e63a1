import { describe, type Statistics } from '@canvass/stats';
import type { Value, Variable, VariableChoice } from '@canvass/survey';
import { effectiveN, type Tally } from './tally';

export const MOST_CATEGORIES = 200;

/** The rows or columns of a table, and which of them a value falls in. */
export interface Categories {
  items: VariableChoice[];
  placesOf(value: Value): number[];
}

export const hasChoices = ({ kind }: Variable) => kind === 'single' || kind === 'multiple';

export const isNumberCode = (code: string) => String(Number(code)) === code && Number.isFinite(Number(code));

export function byCode(items: VariableChoice[]): Categories {
  const places = new Map(items.map(({ code }, place) => [code, place]));
  return { items, placesOf: (value) => [value].flat().flatMap((one) => places.get(String(one)) ?? []) };
}

/** One category for each value that was given; nothing if they are too many for a table. */
export function byValue({ values }: Tally): Categories | undefined {
  if (values.size > MOST_CATEGORIES) return undefined;
  const sorted = [...values.keys()].sort((a, b) => (a < b ? -1 : 1));
  return byCode(sorted.map((value) => ({ code: String(value), label: String(value) })));
}

export function countsOf({ values }: Tally, categories: Categories): number[] {
  const counts = categories.items.map(() => 0);
  for (const { value, weight } of values.values())
    for (const place of categories.placesOf(value)) counts[place]! += weight;
  return counts;
}

/** The statistics of a number, or of a single choice whose choices have a worth. Nothing for other variables. */
export function statisticsOf({ kind, choices }: Variable, tally: Tally): (Statistics & { n: number }) | undefined {
  const worth = new Map(choices.flatMap(({ code, value }) => (value === undefined ? [] : [[code, value]])));
  if (kind !== 'number' && !(kind === 'single' && worth.size)) return undefined;
  const weights = new Map<number, number>();
  let n = 0;
  for (const { value, weight } of tally.values.values()) {
    const number = kind === 'number' ? Number(value) : worth.get(String(value));
    if (number === undefined || Number.isNaN(number)) continue;
    weights.set(number, (weights.get(number) ?? 0) + weight);
    n += weight;
  }
  const values = Float64Array.from(weights.keys()).sort();
  const effective = n && (effectiveN(tally.answered) / tally.answered.weight) * n;
  return { ...describe({ values, counts: values.map((value) => weights.get(value)!) }, effective), n };
}

/** Choices whose codes are all numbers are worth those numbers, unless the question gave them a worth. */
export function withNumberCodes<V extends Variable>(variable: V): V {
  const { choices } = variable;
  if (!choices.every(({ code, value }) => value === undefined && isNumberCode(code))) return variable;
  return { ...variable, choices: choices.map((choice) => ({ ...choice, value: Number(choice.code) })) };
}
