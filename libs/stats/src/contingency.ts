import { chiSquareTail, twoSidedNormalTail } from './distributions';

export interface ChiSquareTest {
  chiSquare: number | null;
  df: number | null;
  p: number | null;
  cramersV: number | null;
  /** Cells whose expected count is below 5, where the test grows unreliable. */
  smallExpectedCells: number;
}

const total = (numbers: number[]) => numbers.reduce((sum, number) => sum + number, 0);

/** Pearson's test without a continuity correction. Rows and columns that nobody chose take no part. */
export function chiSquareTest(counts: number[][]): ChiSquareTest {
  const rows = counts.filter((row) => total(row) > 0);
  const columnTotals = (rows[0] ?? []).map((_, column) => total(rows.map((row) => row[column]!)));
  const columnCount = columnTotals.filter(Boolean).length;
  const n = total(columnTotals);
  if (rows.length < 2 || columnCount < 2) {
    return { chiSquare: null, df: null, p: null, cramersV: null, smallExpectedCells: 0 };
  }
  let [chiSquare, smallExpectedCells] = [0, 0];
  for (const row of rows) {
    const rowTotal = total(row);
    columnTotals.forEach((columnTotal, column) => {
      if (!columnTotal) return;
      const expected = (rowTotal * columnTotal) / n;
      chiSquare += (row[column]! - expected) ** 2 / expected;
      if (expected < 5) smallExpectedCells++;
    });
  }
  const df = (rows.length - 1) * (columnCount - 1);
  const cramersV = Math.sqrt(chiSquare / (n * (Math.min(rows.length, columnCount) - 1)));
  return { chiSquare, df, p: chiSquareTail(chiSquare, df), cramersV, smallExpectedCells };
}

const MIN_TESTED_BASE = 10;

/**
 * For each column, the columns whose share is significantly lower: pooled two-sided z-tests with Bonferroni's
 * correction. The columns must not overlap; a base is the column's effective n, and one below 10 is not tested.
 */
export function columnProportionTests(shares: number[], bases: number[], alpha = 0.05): number[][] {
  const tested = bases.flatMap((base, column) => (base >= MIN_TESTED_BASE ? [column] : []));
  const pairs = (tested.length * (tested.length - 1)) / 2;
  function exceeds(a: number, b: number): boolean {
    const [shareA, shareB, baseA, baseB] = [shares[a]!, shares[b]!, bases[a]!, bases[b]!];
    if (shareA <= shareB) return false;
    const pooled = (shareA * baseA + shareB * baseB) / (baseA + baseB);
    const z = (shareA - shareB) / Math.sqrt(pooled * (1 - pooled) * (1 / baseA + 1 / baseB));
    return twoSidedNormalTail(z) * pairs < alpha;
  }
  return shares.map((_, a) => (tested.includes(a) ? tested.filter((b) => exceeds(a, b)) : []));
}
