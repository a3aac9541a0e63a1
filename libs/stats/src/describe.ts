import { t95 } from './distributions';

/** Distinct values in rising order, each with its count or its sum of weights. */
export interface Distribution {
  values: ArrayLike<number>;
  counts: ArrayLike<number>;
}

/** A figure that the data does not define is `null`. */
export interface Statistics {
  mean: number | null;
  median: number | null;
  modes: number[];
  min: number | null;
  max: number | null;
  sum: number | null;
  variance: number | null;
  standardDeviation: number | null;
  standardError: number | null;
  q1: number | null;
  q3: number | null;
  meanCi95: [number, number] | null;
  skewness: number | null;
  kurtosis: number | null;
}

/** When every value is different, every value is a mode. */
const MAX_MODES = 1000;

export function tally(values: Iterable<number>, weights?: ArrayLike<number>): Distribution {
  const counts = new Map<number, number>();
  let index = 0;
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + (weights?.[index++] ?? 1));
  const sorted = Float64Array.from(counts.keys()).sort();
  return { values: sorted, counts: sorted.map((value) => counts.get(value)!) };
}

/** R's type 7, with each value repeated as often as its count says, fractions included. */
function quantile({ values, counts }: Distribution, n: number, share: number): number {
  const from = Math.max(0, n - 1) * share;
  const to = Math.min(n, from + 1);
  let [result, passed] = [0, 0];
  for (let index = 0; index < values.length && passed < to; index++) {
    const overlap = Math.min(to, passed + counts[index]!) - Math.max(from, passed);
    if (overlap >= to - from) return values[index]!;
    if (overlap > 0) result += (values[index]! * overlap) / (to - from);
    passed += counts[index]!;
  }
  return result;
}

function totals({ values, counts }: Distribution) {
  let [n, sum, highest, first, last] = [0, 0, 0, -1, -1];
  for (let index = 0; index < values.length; index++) {
    const count = counts[index]!;
    if (!count) continue;
    n += count;
    sum += count * values[index]!;
    if (count > highest) highest = count;
    if (first < 0) first = index;
    last = index;
  }
  return { n, sum, highest, min: values[first], max: values[last] };
}

/** Sums of powers about the mean, in a pass of their own: raw powers would cancel away the digits that matter. */
function moments({ values, counts }: Distribution, n: number, roughMean: number) {
  let drift = 0;
  for (let index = 0; index < values.length; index++) drift += counts[index]! * (values[index]! - roughMean);
  const mean = roughMean + drift / n;
  let [m2, m3, m4] = [0, 0, 0];
  for (let index = 0; index < values.length; index++) {
    const deviation = values[index]! - mean;
    const squared = counts[index]! * deviation * deviation;
    m2 += squared;
    m3 += squared * deviation;
    m4 += squared * deviation * deviation;
  }
  return { mean, m2, m3, m4 };
}

function modesOf({ values, counts }: Distribution, highest: number): number[] {
  const modes: number[] = [];
  for (let index = 0; index < values.length && modes.length < MAX_MODES; index++) {
    if (highest && counts[index]! >= highest * (1 - 1e-12)) modes.push(values[index]!);
  }
  return modes;
}

const defined = (value: number | undefined) => (value !== undefined && Number.isFinite(value) ? value : null);

/**
 * Sample variance, type 7 quartiles, and skewness and excess kurtosis as in SPSS. For weighted data give Kish's
 * `effectiveN`: the standard error and the interval then reflect what the weighting cost in precision.
 */
export function describe(distribution: Distribution, effectiveN?: number): Statistics {
  const { n, sum, highest, min, max } = totals(distribution);
  const { mean, m2, m3, m4 } = moments(distribution, n, sum / n);
  const base = effectiveN ?? n;
  const variance = n > 1 && base > 1 + 1e-9 ? (min === max ? 0 : m2 / (n - 1)) : NaN;
  const deviation = Math.sqrt(variance);
  const error = deviation / Math.sqrt(base);
  const margin = Number.isFinite(error) ? t95(base - 1) * error : NaN;
  const at = (share: number) => (n ? quantile(distribution, n, share) : null);
  const skewness = (n * m3) / ((n - 1) * (n - 2) * deviation ** 3);
  const kurtosis = (n * (n + 1) * m4) / variance ** 2 - 3 * (n - 1) ** 3;
  return {
    mean: defined(mean),
    median: at(0.5),
    modes: modesOf(distribution, highest),
    min: defined(min),
    max: defined(max),
    sum: n ? defined(sum) : null,
    variance: defined(variance),
    standardDeviation: defined(deviation),
    standardError: defined(error),
    q1: at(0.25),
    q3: at(0.75),
    meanCi95: Number.isFinite(margin) ? [mean - margin, mean + margin] : null,
    skewness: n > 2 ? defined(skewness) : null,
    kurtosis: n > 3 ? defined(kurtosis / ((n - 1) * (n - 2) * (n - 3))) : null,
  };
}
