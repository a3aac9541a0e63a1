import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { ApiClient } from '@canvass/platform/testing';
import { median, printRow, RUNS, withSpread } from './figures';

const run = promisify(execFile);

const READ_CSV = `
import csv, sys, time
began = time.perf_counter()
rows = sum(1 for _ in csv.reader(open(sys.argv[1], encoding="utf-8-sig", newline="")))
print(rows - 1, (time.perf_counter() - began) * 1000)`;

/** The baseline: Python's csv module reading an export. */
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

const residentMegabytes = async (pid: number) =>
  Number((await run('ps', ['-o', 'rss=', '-p', String(pid)])).stdout) / 1024;

export interface Timing {
  ms: number;
  ratio: number;
  /** The most that the product's memory rose in any run. */
  megabytes: number;
}

/** Times work in turns with the baseline, and prints its row. What `prepare` does is not timed. */
export function timerFor(baselineFile: string, pid: () => number) {
  return async (
    name: string,
    work: () => Promise<unknown>,
    { runs = RUNS, prepare = async (): Promise<unknown> => {} } = {},
  ): Promise<Timing> => {
    const [times, ratios]: [number[], number[]] = [[], []];
    let megabytes = 0;
    for (let turn = 0; turn < runs; turn++) {
      await prepare();
      const baseline = await readWithPython(baselineFile);
      const before = await residentMegabytes(pid());
      const watch = setInterval(
        async () => (megabytes = Math.max(megabytes, (await residentMegabytes(pid()).catch(() => 0)) - before)),
        250,
      );
      const began = performance.now();
      await work().finally(() => clearInterval(watch));
      times.push(performance.now() - began);
      ratios.push(times.at(-1)! / baseline.ms);
    }
    printRow(name, withSpread(times), withSpread(ratios), Math.round(megabytes));
    return { ms: median(times), ratio: median(ratios), megabytes };
  };
}
