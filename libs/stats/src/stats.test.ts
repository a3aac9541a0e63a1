import { hasSharedData, sharedJson } from '@canvass/platform/testing/shared-files';
import { expect, test } from 'vitest';
import { chiSquareTest, columnProportionTests, describe, netPromoterScore, proportionInterval, rake, tally } from '.';

const margin = (name, shares, categories) => ({
  name,
  categories,
  targets: shares.map((share, index) => ({ name: `${name}${index}`, share })),
});

test.skipIf(!hasSharedData)("NIST's certified means and deviations hold", () => {
  for (const [name, set] of Object.entries(sharedJson('nist-strd/expected.json'))) {
    const { mean, standardDeviation } = describe(tally(set.values));
    expect(Math.abs(mean / set.mean - 1), name).toBeLessThan(1e-14);
    // NumAcc4's values themselves have only eight such digits in 64 bits.
    expect(Math.abs(standardDeviation / set.sd - 1), name).toBeLessThan(name === 'NumAcc4' ? 1e-8 : 1e-9);
  }
});

test.skipIf(!hasSharedData)("chi-square gives R's figures, far into the tail", () => {
  for (const expected of sharedJson('responses/anes96/expected.json').crosstabs) {
    const result = chiSquareTest(expected.counts);
    expect(result).toMatchObject({ df: expected.df, smallExpectedCells: expected.cells_expected_below_5 });
    expect(result.p / expected.p).toBeCloseTo(1, 9);
    expect(result.cramersV / expected.cramers_v).toBeCloseTo(1, 9);
  }
});

test('describes a small sample', () => {
  const statistics = describe(tally([1, 2, 2, 10]));
  expect(statistics).toMatchObject({ mean: 3.75, median: 2, q1: 1.75, q3: 4, modes: [2], min: 1, max: 10, sum: 15 });
  expect(statistics.variance).toBeCloseTo(52.75 / 3, 12);
});

test('what the data does not define is null', () => {
  expect(Object.values(describe(tally([]))).flat()).toEqual(Array(13).fill(null));
  expect(describe(tally([4]))).toMatchObject({ mean: 4, median: 4, variance: null, meanCi95: null });
  expect(describe(tally([0.1, 0.1, 0.1, 0.1]))).toMatchObject({ variance: 0, skewness: null, kurtosis: null });
  expect(chiSquareTest([[3, 4]]).p).toBeNull();
});

test('a whole weight is a repeated value', () => {
  expect(describe(tally([1, 5, 9], [2, 1, 3]))).toEqual(describe(tally([1, 1, 5, 9, 9, 9])));
});

test('a choice that nobody made does not change the test', () => {
  const padded = [
    [10, 0, 20],
    [0, 0, 0],
    [30, 0, 40],
  ];
  expect(chiSquareTest(padded)).toMatchObject({ df: 1, chiSquare: expect.closeTo(0.793650793650794, 12) });
});

test('column tests mark only clear differences between large enough groups', () => {
  expect(columnProportionTests([0.6, 0.4, 0.55, 0], [200, 200, 200, 5])).toEqual([[1], [], [1], []]);
  expect(columnProportionTests([0.6, 0.4], [20, 20])).toEqual([[], []]);
});

test("Wilson's interval and the Net Promoter Score", () => {
  expect(proportionInterval(0.5, 100)).toEqual([expect.closeTo(0.40383, 5), expect.closeTo(0.59617, 5)]);
  expect(netPromoterScore([1, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3]).score).toBeCloseTo(30);
});

test('raking meets both margins with weights of mean 1', () => {
  const counts = [40, 10, 20, 30];
  const { weights, designEffect } = rake(counts, [
    margin('a', [0.3, 0.7], [0, 0, 1, 1]),
    margin('b', [50, 50], [0, 1, 0, 1]),
  ]);
  const mass = counts.map((count, cell) => count * weights[cell]);
  expect([mass[0] + mass[1], mass[0] + mass[2], mass[2] + mass[3]]).toEqual(
    [30, 50, 70].map((n) => expect.closeTo(n, 8)),
  );
  expect(designEffect).toBeGreaterThan(1);
});

test('raking says why it cannot succeed', () => {
  expect(() => rake([5], [margin('a', [0.5, 0.5], [0])])).toThrow('No response can stand for "a1" of a');
  const twins = [margin('a', [0.5, 0.5], [0, 1]), margin('b', [0.2, 0.8], [0, 1])];
  expect(() => rake([5, 5], twins)).toThrow('does not converge');
});
