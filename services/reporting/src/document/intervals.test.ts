import { reportSchema } from '@canvass/reports';
import { toSurvey } from '@canvass/survey';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countsOf } from '../analysis/categories';
import { numberCategories } from './intervals';
import { Wording } from './wording';

const wording = new Wording(reportSchema.parse({ name: 'R' }), toSurvey({ name: 'S' }));
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);

function binned(numbers) {
  const tally = { values: new Map(numbers.map((value) => [value, { value, weight: 1 }])) };
  const categories = numberCategories(tally, undefined, wording);
  const counts = countsOf(tally, categories);
  return categories.items.map(({ label }, place) => [label, counts[place]]);
}

test('one far value does not crowd the others into one interval', () => {
  const intervals = binned([...range(18, 75), 19_850_612]);
  expect([intervals[1], intervals.at(-1)]).toEqual([
    ['20 to under 30', 10],
    ['80 or more', 1],
  ]);
});

test('the top of a scale has no interval to itself', () => {
  expect(binned(range(0, 100)).at(-1)).toEqual(['80 or more', 21]);
});

test('every number falls in one of a few intervals', () => {
  const numbers = fc.uniqueArray(
    fc.integer({ min: -1e9, max: 1e9 }).map((n) => n / 1000),
    { minLength: 13, maxLength: 60 },
  );
  const property = fc.property(numbers, (given) => {
    const intervals = binned(given);
    expect(intervals.length).toBeLessThanOrEqual(13);
    expect(intervals.reduce((sum, [, count]) => sum + count, 0)).toBe(given.length);
  });
  fc.assert(property, { seed: 1 });
});
