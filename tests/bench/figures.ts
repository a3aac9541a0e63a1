import { cpus, totalmem } from 'node:os';

export const RUNS = Number(process.env.BENCH_RUNS ?? 3);

export function percentile(values: number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))]!;
}

export const median = (values: number[]) => percentile(values, 0.5);

const rounded = (value: number) =>
  (value >= 100 ? Math.round(value) : Number(value.toPrecision(3))).toLocaleString('en');

/** Such as "512 (498–530)": the median with the least and the greatest. */
export const withSpread = (values: number[]) =>
  `${rounded(median(values))} (${rounded(Math.min(...values))}–${rounded(Math.max(...values))})`;

export const machine = () =>
  `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.versions.node}`;

export const printRow = (...cells: (string | number)[]) => console.log(`| ${cells.join(' | ')} |`);

export function printHeadings(...headings: string[]): void {
  printRow(...headings);
  printRow(...headings.map(() => '---'));
}

/** Prints whether a target holds, and fails the benchmark if it does not. */
export function target(name: string, holds: boolean): void {
  console.log(`${holds ? 'holds ' : 'MISSED'}  ${name}`);
  if (!holds) process.exitCode = 1;
}

export const counted = (rows: number) => rows.toLocaleString('en');
