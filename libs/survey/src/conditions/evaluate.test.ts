import { expect, test } from 'vitest';
import { holds, passes } from './evaluate';

test.each([
  ['anyOf', ['a', 'b'], 'b', true],
  ['anyOf', [3], '3', true],
  ['anyOf', ['a'], undefined, false],
  ['allOf', ['a', 'b'], ['a', 'b', 'c'], true],
  ['allOf', ['a', 'b'], ['a'], false],
  ['noneOf', ['a'], ['b'], true],
  ['noneOf', ['a'], undefined, true],
  ['eq', 0, 0, true],
  ['ne', 'a', 'b', true],
  ['ne', 'a', undefined, false],
  ['gt', 9, '10', true],
  ['gt', 3, 'na', false],
  ['lt', 3, undefined, false],
  ['le', '2025-03-01', '2025-03-01', true],
  ['contains', 'OSLO', 'in Oslo', true],
  ['contains', 'a', ['ab'], false],
  ['answered', undefined, 0, true],
])('%s %j of %j is %s', (op, operand, value, verdict) => {
  expect(passes({ variable: 'v', op, value: operand, values: operand }, value)).toBe(verdict);
});

test('all, any and not combine tests', () => {
  const [yes, no] = ['a', 'b'].map((variable) => ({ variable, op: 'answered' }));
  const verdicts = [{ all: [yes, no] }, { any: [yes, no] }, { not: no }, { all: [] }, { any: [] }];
  expect(verdicts.map((condition) => holds(condition, (code) => ({ a: 1 })[code]))).toEqual([
    false,
    true,
    true,
    true,
    false,
  ]);
});
