export const SET_OPERATORS = ['anyOf', 'allOf', 'noneOf'] as const;
export const VALUE_OPERATORS = ['eq', 'ne', 'lt', 'le', 'gt', 'ge', 'contains'] as const;

export type SetTest = { variable: string; op: (typeof SET_OPERATORS)[number]; values: (string | number)[] };
export type ValueTest = { variable: string; op: (typeof VALUE_OPERATORS)[number]; value: string | number };
export type Test = SetTest | ValueTest | { variable: string; op: 'answered' };
export type Operator = Test['op'];
export type Condition = { all: Condition[] } | { any: Condition[] } | { not: Condition } | Test;

/** Besides variables, a condition can test `opdata_NAME`, `invitee.NAME` and `response.language`. */
export const PARAMETER_PREFIX = 'opdata_';
export const INVITEE_PREFIX = 'invitee.';
/** Plugins set these on responses that have ended, so only reports can test them. */
export const PLUGIN_PREFIX = 'plugin.';
export const LANGUAGE_VARIABLE = 'response.language';

export const isContextVariable = (code: string) =>
  code.startsWith(PARAMETER_PREFIX) || code.startsWith(INVITEE_PREFIX) || code === LANGUAGE_VARIABLE;

/** The codes that a test of a choice variable expects to exist. */
export const choicesNamedBy = (test: Test): string[] =>
  ('values' in test ? test.values : test.op === 'eq' || test.op === 'ne' ? [test.value] : []).map(String);

/** The tests at the leaves of a condition: the objects themselves, not copies. */
export function testsOf(condition: Condition): Test[] {
  if ('all' in condition) return condition.all.flatMap(testsOf);
  if ('any' in condition) return condition.any.flatMap(testsOf);
  if ('not' in condition) return testsOf(condition.not);
  return [condition];
}
