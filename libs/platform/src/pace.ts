import { setImmediate as nextTurn } from 'node:timers/promises';

const SLICE_MS = 2;
let sliceEnds = 0;

/** Long work awaits this between its steps, so that respondents in the same process are served meanwhile. */
export async function pace(): Promise<void> {
  if (performance.now() < sliceEnds) return;
  await nextTurn();
  sliceEnds = performance.now() + SLICE_MS;
}
