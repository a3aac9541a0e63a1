import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import {
  eventually,
  sharedInstance,
  startInstance,
  type CanvassProcess,
  type Instance,
  type OwnInstance,
} from '@canvass/platform/testing';
import { startShared } from '@canvass/platform/testing/global-setup';
import { machine, RUNS } from './figures';
import { assertTraced, stopCollector, telemetry } from './telemetry';

/** Runs a benchmark against the built product on fresh data, as `canvass start` runs it. */
export async function withProduct(measure: (canvass: Instance) => Promise<void>): Promise<void> {
  const stop = await startShared(await telemetry());
  try {
    await measure(sharedInstance());
    assertTraced();
  } finally {
    await stop();
    stopCollector();
  }
}

export type ScratchFile = (name: string) => string;

/** The same with a process that the benchmark may watch and restart, and a folder for its files. */
export async function withOwnProduct(
  title: string,
  measure: (canvass: OwnInstance, file: ScratchFile) => Promise<void>,
) {
  console.log(`\n${title} on ${machine()}. Medians of at least ${RUNS} runs with their spread.`);
  const folder = await mkdtemp(join(tmpdir(), 'canvass-bench-'));
  await withProduct(async () => {
    const canvass = await startInstance(await telemetry());
    await measure(canvass, (name) => join(folder, name)).finally(() => canvass.stop());
  }).finally(() => rm(folder, { recursive: true }));
}

/** Waits until reporting has stored its copy of a survey, so that no timing pays for the work before it. */
export const settled = (canvass: Instance, surveyId: string) =>
  canvass.inDatabase('reporting', (db) => {
    const copies = db.collection<{ _id: string }>('copies');
    const isSettled = async () =>
      (await copies.findOne({ _id: surveyId })) && !(await copies.findOne({ dueAt: { $exists: true } }));
    return eventually(isSettled, 600_000);
  });

export const residentMegabytes = async ({ child }: CanvassProcess) =>
  Number((await promisify(execFile)('ps', ['-o', 'rss=', '-p', String(child.pid)])).stdout) / 1024;
