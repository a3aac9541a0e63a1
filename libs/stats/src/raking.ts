export interface Margin {
  name: string;
  /** The wanted share of each category. They are scaled to sum to 1. */
  targets: { name: string; share: number }[];
  /** The category of each cell, as an index into `targets`. */
  categories: ArrayLike<number>;
}

/** The targets cannot be met. The message says which one and why. */
export class RakingError extends Error {}

const TOLERANCE = 1e-12;
const MAX_ROUNDS = 1000;

function sumsOf({ targets, categories }: Margin, mass: Float64Array): Float64Array {
  const sums = new Float64Array(targets.length);
  for (let cell = 0; cell < mass.length; cell++) sums[categories[cell]!]! += mass[cell]!;
  return sums;
}

/**
 * Iterative proportional fitting. A cell is the responses that agree on every weighting variable, so the work does
 * not grow with the number of responses. Returns the weight of a response in each cell; the weights have mean 1.
 */
export function rake(cellCounts: ArrayLike<number>, margins: Margin[]) {
  const mass = Float64Array.from(cellCounts);
  const n = mass.reduce((sum, count) => sum + count, 0);
  let worst = { gap: Infinity, name: '' };
  for (let round = 0; round < MAX_ROUNDS && worst.gap > TOLERANCE; round++) {
    worst = { gap: 0, name: '' };
    for (const margin of margins) {
      const scale = n / margin.targets.reduce((sum, { share }) => sum + share, 0);
      const factors = sumsOf(margin, mass).map((sum, category) => {
        const { name, share } = margin.targets[category]!;
        if (share && !sum) {
          throw new RakingError(
            `No response can stand for "${name}" of ${margin.name}. Merge it with another choice or set its target to 0.`,
          );
        }
        const gap = Math.abs(sum - share * scale) / n;
        if (gap > worst.gap) worst = { gap, name: `"${name}" of ${margin.name}` };
        return sum && (share * scale) / sum;
      });
      for (let cell = 0; cell < mass.length; cell++) mass[cell]! *= factors[margin.categories[cell]!]!;
    }
  }
  if (worst.gap > 1e-7) {
    throw new RakingError(
      `The weighting does not converge: ${worst.name} stays ${(worst.gap * 100).toPrecision(2)} points off its target. ` +
        'The targets contradict one another in these responses; weight by fewer variables or merge choices.',
    );
  }
  const weights = mass.map((sum, cell) => sum && sum / cellCounts[cell]!);
  const effectiveN = n ** 2 / mass.reduce((squares, sum, cell) => squares + sum * weights[cell]!, 0);
  return { weights, effectiveN, designEffect: n / effectiveN };
}
