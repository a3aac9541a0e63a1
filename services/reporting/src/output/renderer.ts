import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { Problem, workerFile } from '@canvass/platform';
import type { ReportDocument } from '@canvass/reports';
import type { Picture } from './pictures';

export interface RenderTask {
  format: 'html' | 'pdf';
  document: ReportDocument;
  /** For a PDF, by their addresses in its texts. */
  pictures: Record<string, Picture>;
  /** Where the admin shows single responses. */
  responsesUrl: string;
  /** Kept in the page's own links. */
  data: string;
}

const IDLE_MS = 60_000;
const LIMIT_MS = 180_000;
const MOST_WAITING = 32;

let worker: Worker | undefined;
let idle: NodeJS.Timeout | undefined;
let queue: Promise<unknown> = Promise.resolve();
let waiting = 0;

/** An idle worker ends, and gives back the memory of the fonts and the chart library. */
export async function stopRenderer(): Promise<void> {
  const stopping = worker;
  worker = undefined;
  clearTimeout(idle);
  await stopping?.terminate();
}

async function inWorker(task: RenderTask): Promise<Uint8Array> {
  clearTimeout(idle);
  worker ??= new Worker(workerFile('renderer'));
  worker.postMessage(task);
  const signal = AbortSignal.timeout(LIMIT_MS);
  try {
    const [bytes] = (await once(worker, 'message', { signal })) as [Uint8Array];
    idle = setTimeout(() => void stopRenderer(), IDLE_MS).unref();
    return bytes;
  } catch (error) {
    void stopRenderer();
    throw signal.aborted
      ? new Problem('unprocessable', 'This report takes over three minutes to draw. Split it into several.')
      : error;
  }
}

/** Draws in a worker thread, one file at a time, so that no respondent waits for a chart or a PDF. */
export function render(task: RenderTask): Promise<Uint8Array> {
  if (waiting >= MOST_WAITING) throw new Problem('unavailable', 'Many reports are being drawn. Try again in a moment.');
  waiting++;
  const result = queue.then(() => inWorker(task)).finally(() => waiting--);
  queue = result.catch(() => {});
  return result;
}
