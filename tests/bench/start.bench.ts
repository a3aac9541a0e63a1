import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ADMIN_PASSWORD, CanvassProcess } from '@canvass/platform/testing';
import { machine, printHeadings, printRow, RUNS, withSpread } from './figures';
import { residentMegabytes } from './product';
import { stopCollector, telemetry } from './telemetry';

const IDLE_MS = 10_000;

const CANVASS_DATA = await mkdtemp(join(tmpdir(), 'canvass-bench-'));
const [seconds, megabytes]: [number[], number[]] = [[], []];
try {
  // The first start makes the data folder, and is not a warm one.
  for (let run = 0; run <= RUNS; run++) {
    const variables = { CANVASS_DATA, CANVASS_ADMIN_PASSWORD: ADMIN_PASSWORD, ...(await telemetry()) };
    const began = performance.now();
    const canvass = new CanvassProcess(['start'], variables);
    await canvass.ready();
    if (run > 0) {
      seconds.push((performance.now() - began) / 1000);
      await sleep(IDLE_MS);
      megabytes.push(await residentMegabytes(canvass));
    }
    await canvass.stop();
  }
} finally {
  await rm(CANVASS_DATA, { recursive: true });
  stopCollector();
}

console.log(`\nStarting on ${machine()}. Medians of ${RUNS} runs with their spread.\n`);
printHeadings('Figure', 'Measured', 'Aim');
printRow('Seconds to ready, with the embedded servers', withSpread(seconds), 5);
printRow('Megabytes of the idle Node process', withSpread(megabytes), 300);
