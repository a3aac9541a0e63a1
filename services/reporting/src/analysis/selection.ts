import { ResponseState } from '@canvass/contracts/runtime/v1/responses';
import { pace } from '@canvass/platform';
import { passes, type Condition, type Value } from '@canvass/survey';
import { dictionaryOf } from '../copy/column';
import { SEGMENT_ROWS, type Segment } from '../copy/segment';
import type { Study } from '../study/study';

export const STATES = {
  incomplete: ResponseState.RESPONSE_STATE_INCOMPLETE,
  complete: ResponseState.RESPONSE_STATE_COMPLETE,
  'screened-out': ResponseState.RESPONSE_STATE_SCREENED_OUT,
  'quota-full': ResponseState.RESPONSE_STATE_QUOTA_FULL,
};
export type StateName = keyof typeof STATES;
export const STATE_NAMES = Object.keys(STATES) as StateName[];

/** The chosen rows of one segment. `weights` is by row of the segment. */
export interface Part {
  segment: Segment;
  rows: Uint16Array;
  weights?: Float64Array;
}
export type Selection = Part[];

/** For each row of a segment, 1 if it matches. The array is the caller's to change. */
export type Matcher = (segment: Segment) => Uint8Array | Promise<Uint8Array>;

export const sizeOf = (selection: Selection) => selection.reduce((sum, { rows }) => sum + rows.length, 0);

function lookedUp(codes: Uint8Array | Uint16Array, verdicts: Uint8Array): Uint8Array {
  const mask = new Uint8Array(codes.length);
  for (let row = 0; row < codes.length; row++) mask[row] = verdicts[codes[row]!]!;
  return mask;
}

function inverted(mask: Uint8Array): Uint8Array {
  for (let row = 0; row < mask.length; row++) mask[row]! ^= 1;
  return mask;
}

function intersect(mask: Uint8Array, other: Uint8Array): void {
  for (let row = 0; row < mask.length; row++) mask[row]! &= other[row]!;
}

export const not =
  (matcher: Matcher): Matcher =>
  async (segment) =>
    inverted(await matcher(segment));

export const allOf =
  (matchers: Matcher[]): Matcher =>
  async (segment) => {
    const mask = new Uint8Array(segment.size).fill(1);
    for (const matcher of matchers) {
      await pace();
      intersect(mask, await matcher(segment));
    }
    return mask;
  };

export function inStates(names: StateName[]): Matcher {
  const verdicts = new Uint8Array(8);
  for (const name of names) verdicts[STATES[name]] = 1;
  return ({ states }) => lookedUp(states, verdicts);
}

export const startedWithin =
  (from = -Infinity, to = Infinity): Matcher =>
  ({ startedAt }) =>
    new Uint8Array(startedAt.map((time) => Number(time >= from && time <= to)));

export const withValue =
  (name: string, accepts: (value: Value | undefined) => boolean): Matcher =>
  ({ columns, size }) => {
    const column = columns.get(name);
    if (!column) return new Uint8Array(size).fill(Number(accepts(undefined)));
    return lookedUp(column.codes, new Uint8Array(dictionaryOf(column).map((value) => Number(accepts(value)))));
  };

/** The survey engine judges each distinct value, so a condition means here just what it means in an interview. */
export function meeting(study: Study, condition: Condition): Matcher {
  if ('all' in condition) return allOf(condition.all.map((part) => meeting(study, part)));
  if ('any' in condition) return not(allOf(condition.any.map((part) => not(meeting(study, part)))));
  if ('not' in condition) return not(meeting(study, condition.not));
  return withValue(study.variable(condition.variable)?.column ?? '', (value) => passes(condition, value));
}

const ALL_ROWS = new Uint16Array(SEGMENT_ROWS).map((_, row) => row);

export const everyRow = (count: number) => ALL_ROWS.subarray(0, count);

export const everything = ({ segments }: Study): Selection =>
  segments.map((segment) => ({ segment, rows: everyRow(segment.size) }));

// Loops over rows stand in plain functions, which the JavaScript engine optimises sooner than async ones.
function matchingRows(given: Uint16Array, mask: Uint8Array): Uint16Array {
  const rows = new Uint16Array(given.length);
  let count = 0;
  for (let at = 0; at < given.length; at++) count += mask[(rows[count] = given[at]!)]!;
  return rows.subarray(0, count);
}

/** Those of the selection that match. They keep their weights. */
export async function narrow(selection: Selection, matcher: Matcher): Promise<Selection> {
  const parts: Selection = [];
  for (const part of selection) {
    await pace();
    const rows = matchingRows(part.rows, await matcher(part.segment));
    if (rows.length) parts.push({ ...part, rows });
  }
  return parts;
}
