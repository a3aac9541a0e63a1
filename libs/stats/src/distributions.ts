import gammainc from '@stdlib/math-base-special-gammainc';
import tQuantile from '@stdlib/stats-base-dists-t-quantile';

/** The upper tail, computed directly: one minus the lower tail would lose every p below 1e-16. */
export const chiSquareTail = (chiSquare: number, df: number): number => gammainc(chiSquare / 2, df / 2, true, true);

export const twoSidedNormalTail = (z: number): number => chiSquareTail(z * z, 1);

/** The multiplier of a standard error in a 95% interval. */
export const t95 = (df: number): number => tQuantile(0.975, df);

export const Z95 = 1.959963984540054;
