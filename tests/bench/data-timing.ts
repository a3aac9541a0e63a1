import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { ApiClient, OwnInstance } from '@canvass/platform/testing';
import { median, printHeadings, printRow, RUNS, target, withSpread } from './figures';
import { residentMegabytes } from './product';

const run = promisify(execFile);

const READ_CSV = `
import csv, sys, time
began = time.perf_counter()
reads = 0
while time.perf_counter() - began < 1.5:
    rows = sum(1 for _ in csv.reader(open(sys.argv[1], encoding="utf-8-sig", newline="")))
    reads += 1
print(rows - 1, (time.perf_counter() - began) * 1000 / reads)`;

/**
 * The baseline: Python's csv module reading an export. It is the mean of the reads in a second and a half, as one
 * short read on a shared host can take nearly twice as long as the next.
 */
export async function readWithPython(path: string) {
  const [rows = 0, ms = 0] = (await run('python3', ['-c', READ_CSV, path])).stdout.split(' ').map(Number);
  return { rows, ms };
}

/** Large files go through curl, so that moving them does not hold up the driver of the interviews. */
async function curl({ url, token }: ApiClient, path: string, ...options: string[]): Promise<string> {
  const common = ['--silent', '--fail-with-body', '--header', `authorization: Bearer ${token}`];
  return (await run('curl', [...common, ...options, `${url}/api/v1${path}`])).stdout;
}

export const save = (client: ApiClient, path: string, file: string) => curl(client, path, '--output', file);

export const upload = async (client: ApiClient, path: string, file: string) =>
  JSON.parse(await curl(client, `${path}?wait=true`, '--form', `file=@${file}`)) as { imported: number };

export interface Timing {
  /** Times the baseline. */
  ratio: number;
  /** The time in rows that the baseline reads meanwhile, which compares across sizes and across a noisy hour. */
  cost: number;
  /** How far the product's memory rose during a run. */
  megabytes: number;
}

/** Starts a table, and times work in turns with the baseline, a row each. What `prepare` does is not timed. */
export function timerFor(canvass: OwnInstance, title: string, baselineFile: string, turns = RUNS) {
  console.log(`\n${title}\n`);
  printHeadings('Work', 'ms', 'Baseline, ms', 'Times the baseline', 'Rise in memory, MB');
  return async (name: string, work: () => Promise<unknown>, prepare?: () => Promise<unknown>): Promise<Timing> => {
    const runs: (Timing & { ms: number; baselineMs: number })[] = [];
    for (let turn = 0; turn < turns; turn++) {
      await prepare?.();
      const baseline = await readWithPython(baselineFile);
      const resident = () => residentMegabytes(canvass.processes.at(-1)!).catch(() => 0);
      const before = await resident();
      let peak = before;
      const watch = setInterval(async () => (peak = Math.max(await resident(), peak)), 500);
      const began = performance.now();
      await work().finally(() => clearInterval(watch));
      const ms = performance.now() - began;
      const megabytes = Math.round(Math.max(await resident(), peak) - before);
      const ratio = ms / baseline.ms;
      runs.push({ ms, baselineMs: baseline.ms, ratio, cost: ratio * baseline.rows, megabytes });
    }
    const all = (key: keyof (typeof runs)[number]) => runs.map((one) => one[key]);
    printRow(name, ...(['ms', 'baselineMs', 'ratio', 'megabytes'] as const).map((key) => withSpread(all(key))));
    return { ratio: median(all('ratio')), cost: median(all('cost')), megabytes: median(all('megabytes')) };
  };
}

export function targetGrowth(name: string, small: Pick<Timing, 'cost'>, large: Pick<Timing, 'cost'>): void {
  const growth = large.cost / small.cost;
  target(`${name}: ten times the size takes ${growth.toFixed(1)} times as long, of at most 12`, growth <= 12);
}

/** The JavaScript heap swings by tens of megabytes whatever the work, so flat means within 100. */
export function targetFlatMemory(name: string, small: Timing, large: Timing): void {
  target(`${name}: memory stays flat at ten times the size`, large.megabytes <= small.megabytes + 100);
}
