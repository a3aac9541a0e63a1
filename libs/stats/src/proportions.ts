import { Z95 } from './distributions';

/** Wilson's 95% interval, which stays sound for small groups and for shares near 0 or 1. */
export function proportionInterval(share: number, n: number): [number, number] | null {
  if (!(n > 0)) return null;
  const spread = Z95 ** 2 / n;
  const centre = (share + spread / 2) / (1 + spread);
  const margin = (Z95 * Math.sqrt(Math.max(0, share * (1 - share)) / n + spread / (4 * n))) / (1 + spread);
  return [Math.max(0, centre - margin), Math.min(1, centre + margin)];
}

/** From the counts of the answers 0 to 10: the groups' shares, and the score from -100 to 100 with its interval. */
export function netPromoterScore(counts: number[], effectiveN?: number) {
  const sum = (from: number, to: number) => counts.slice(from, to + 1).reduce((total, count) => total + count, 0);
  const n = sum(0, 10);
  if (!n) return null;
  const [detractors, passives, promoters] = [sum(0, 6) / n, sum(7, 8) / n, sum(9, 10) / n];
  const net = promoters - detractors;
  const margin = Z95 * Math.sqrt(Math.max(0, promoters + detractors - net ** 2) / (effectiveN ?? n));
  const ci95: [number, number] = [Math.max(-1, net - margin) * 100, Math.min(1, net + margin) * 100];
  return { score: net * 100, ci95, detractors, passives, promoters };
}
