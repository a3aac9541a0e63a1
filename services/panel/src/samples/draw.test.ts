import { seededRandom } from '@canvass/survey/interview/random';
import { expect, test } from 'vitest';
import { Pools } from './draw';

function pools(definition, candidates, now) {
  const gathered = new Pools({ size: 0, order: 'random', strata: [], ...definition }, now);
  for (const candidate of candidates) gathered.offer(candidate);
  return gathered;
}
const people = (count, profile = {}, prefix = '') =>
  Array.from({ length: count }, (_, index) => ({ _id: prefix + index, profile }));

test('a random draw gives everyone the same chance', () => {
  const random = seededRandom(7);
  const counts = new Array(20).fill(0);
  for (let round = 0; round < 4000; round++) for (const id of pools({ size: 5 }, people(20)).draw(random)) counts[id]++;
  const chiSquare = counts.reduce((sum, count) => sum + (count - 1000) ** 2 / 1000, 0);
  // The 99th percentile with 19 degrees of freedom.
  expect(chiSquare).toBeLessThan(36.19);
});

test('the lowest ranks go first, and ties are broken by chance', () => {
  const random = seededRandom(1);
  const ranked = () => [0, 1, 1, 1, 2].map((rank, index) => ({ _id: `${index}`, rank }));
  const draws = new Set(Array.from({ length: 50 }, () => pools({ size: 2 }, ranked()).draw(random).join()));
  expect([...draws].sort()).toEqual(['0,1', '0,2', '0,3']);
});

test('age counts whole years on the day of the draw', () => {
  const born = ['2008-06-15', '2008-06-16'].map((date) => ({ _id: date, profile: { born: date } }));
  const condition = { variable: 'born.age', op: 'ge', value: 18 };
  expect(pools({ condition }, [...born, { _id: 'unknown' }], new Date('2026-06-15')).draw()).toEqual(['2008-06-15']);
});

const strata = [
  { condition: { variable: 'car', op: 'anyOf', values: ['yes'] }, share: 60 },
  { condition: { variable: 'car', op: 'anyOf', values: ['no'] }, share: 40 },
];
const drivers = () => [...people(30, { car: true }, 'y'), ...people(4, { car: false }, 'n'), ...people(9, {}, 'u')];

test('strata get their shares, and a short one is not filled from another', () => {
  expect(
    pools({ size: 7, strata }, drivers())
      .draw()
      .map((id) => id[0])
      .join(''),
  ).toBe('yyyynnn');
  expect(pools({ size: 20, strata }, drivers()).count()).toEqual({
    matching: 34,
    size: 16,
    strata: [
      { wanted: 12, matching: 30 },
      { wanted: 8, matching: 4 },
    ],
  });
});

test('without a size the sample is the largest that keeps the shares', () => {
  expect(pools({ strata }, drivers()).count().size).toBe(10);
});
