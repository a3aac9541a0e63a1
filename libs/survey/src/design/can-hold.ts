import { testsOf, type Condition, type Test } from '../conditions/condition';
import { passes } from '../conditions/evaluate';
import type { Field } from '../questions/field';
import type { Value } from '../variables/variable';

const MOST_STEPS = 2_000;
const MOST_NAMED_CHOICES = 8;

type Candidate = Value | undefined;

/**
 * Looks for answers that make a condition hold, trying for each variable only the values that its tests can tell apart.
 * False is certain. Where the search would be long, the condition gets the benefit of the doubt.
 */
export function canHold(condition: Condition, fieldOf: (code: string) => Field | undefined): boolean {
  const tests = testsOf(condition);
  const codes = [...new Set(tests.map((test) => test.variable))];
  const candidates = codes.map((code) =>
    candidatesFor(
      fieldOf(code),
      tests.filter((test) => test.variable === code),
    ),
  );
  const assigned = new Map<string, Candidate>();
  let steps = 0;
  const search = (depth: number): boolean => {
    const verdict = (steps += tests.length) > MOST_STEPS || partly(condition, assigned);
    if (verdict !== undefined) return verdict;
    const code = codes[depth]!;
    const found = candidates[depth]?.some((value) => assigned.set(code, value) && search(depth + 1)) ?? true;
    assigned.delete(code);
    return found;
  };
  return search(0);
}

/** Three-valued: undefined while it depends on a variable that has no value yet. */
function partly(condition: Condition, assigned: Map<string, Candidate>): boolean | undefined {
  if ('variable' in condition) {
    return assigned.has(condition.variable) ? passes(condition, assigned.get(condition.variable)) : undefined;
  }
  if ('not' in condition) {
    const inner = partly(condition.not, assigned);
    return inner === undefined ? undefined : !inner;
  }
  const decisive = 'any' in condition;
  const verdicts = ('any' in condition ? condition.any : condition.all).map((part) => partly(part, assigned));
  return verdicts.includes(decisive) ? decisive : verdicts.includes(undefined) ? undefined : !decisive;
}

/** Undefined where the values cannot be listed, as for free text. */
function candidatesFor(field: Field | undefined, tests: Test[]): Candidate[] | undefined {
  const named = tests.flatMap((test) => ('values' in test ? test.values : 'value' in test ? [test.value] : []));
  const codes = field?.choices?.map(({ code }) => code) ?? [];
  if (field?.kind === 'single') return [undefined, ...codes];
  if (field?.kind === 'multiple') {
    const names = new Set(named.map(String));
    const distinct = [
      ...codes.filter((code) => names.has(code)),
      ...codes.filter((code) => !names.has(code)).slice(0, 1),
    ];
    if (distinct.length > MOST_NAMED_CHOICES || tests.some((test) => 'value' in test)) return undefined;
    const subsets = distinct.reduce<string[][]>((all, code) => all.flatMap((set) => [set, [...set, code]]), [[]]);
    const exclusive = new Set(field.choices?.filter((choice) => choice.exclusive).map(({ code }) => code));
    const isAllowed = (set: string[]) => set.length < 2 || !set.some((code) => exclusive.has(code));
    return subsets.filter((set) => set.length <= (field.maxSelected ?? Infinity) && isAllowed(set));
  }
  if (field?.kind !== 'number' || tests.some((test) => test.op === 'contains')) return undefined;
  const [min, max] = [Number(field.min ?? -Infinity), Number(field.max ?? Infinity)];
  const marks = [...named.map(Number), min, max, 0].filter(Number.isFinite).sort((a, b) => a - b);
  const around = marks.flatMap((mark, index) => [mark - 1, mark, (mark + (marks[index + 1] ?? mark)) / 2, mark + 1]);
  const values = field.integer ? around.flatMap((value) => [Math.floor(value), Math.ceil(value)]) : around;
  return [undefined, ...new Set(values.filter((value) => value >= min && value <= max))];
}
