import type { Value } from '../variables/variable';
import type { Condition, Test, ValueTest } from './condition';

/** Gives a variable's value, or undefined when it is not answered. */
export type Lookup = (variable: string) => Value | undefined;

export function holds(condition: Condition, valueOf: Lookup): boolean {
  if ('all' in condition) return condition.all.every((part) => holds(part, valueOf));
  if ('any' in condition) return condition.any.some((part) => holds(part, valueOf));
  if ('not' in condition) return !holds(condition.not, valueOf);
  return passes(condition, valueOf(condition.variable));
}

/** Without an answer every test fails, except `noneOf`: nothing selected is none of them. */
export function passes(test: Test, value: Value | undefined): boolean {
  const given = value === undefined || value === '' ? [] : Array.isArray(value) ? value : [value];
  const isGiven = (wanted: string | number) => given.some((one) => String(one) === String(wanted));
  switch (test.op) {
    case 'answered':
      return given.length > 0;
    case 'anyOf':
      return test.values.some(isGiven);
    case 'allOf':
      return given.length > 0 && test.values.every(isGiven);
    case 'noneOf':
      return !test.values.some(isGiven);
    case 'ne':
      return given.length > 0 && given.every((one) => order(one, test.value) !== 0);
    case 'contains':
      if (Array.isArray(value)) return isGiven(test.value);
      return given.some((one) => String(one).toLowerCase().includes(String(test.value).toLowerCase()));
    default:
      return given.some((one) => COMPARISONS[test.op as keyof typeof COMPARISONS](order(one, test.value)));
  }
}

const COMPARISONS = {
  eq: (sign: number) => sign === 0,
  lt: (sign: number) => sign < 0,
  le: (sign: number) => sign <= 0,
  gt: (sign: number) => sign > 0,
  ge: (sign: number) => sign >= 0,
};

const asNumber = (value: string | number) =>
  typeof value === 'number' ? value : /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : NaN;

/** Numbers compare as numbers (so do a rating's codes), and text and ISO dates as text. NaN: not comparable. */
function order(answer: string | number, wanted: ValueTest['value']): number {
  const [left, right] = [asNumber(answer), asNumber(wanted)];
  if (!Number.isNaN(left) || !Number.isNaN(right)) return left - right;
  return answer === wanted ? 0 : answer < wanted ? -1 : 1;
}
