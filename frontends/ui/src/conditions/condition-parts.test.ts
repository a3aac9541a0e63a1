import { holds } from '@canvass/survey';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromGroup, toGroup } from './condition-parts';

const { condition } = fc.letrec((tie) => ({
  condition: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom('a', 'b', 'c').map((variable) => ({ variable, op: 'answered' })),
    fc.record({ all: fc.array(tie('condition'), { maxLength: 3 }) }),
    fc.record({ any: fc.array(tie('condition'), { maxLength: 3 }) }),
    fc.record({ not: tie('condition') }),
  ),
}));

test('showing a condition in the builder does not change its meaning', () => {
  fc.assert(
    fc.property(condition, fc.subarray(['a', 'b', 'c']), (original, answered) => {
      const valueOf = (code) => (answered.includes(code) ? 1 : undefined);
      expect(holds(fromGroup(toGroup(original)), valueOf)).toBe(holds(original, valueOf));
    }),
    { seed: 1 },
  );
});
