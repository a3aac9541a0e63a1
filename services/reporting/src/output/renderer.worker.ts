import { parentPort } from 'node:worker_threads';
import { htmlPage } from './html-page';
import type { RenderTask } from './renderer';

// A failure is left uncaught: it ends this worker and reaches the caller, and the next task gets a fresh one.
parentPort!.on('message', async (task: RenderTask) => {
  const bytes = task.format === 'pdf' ? (await import('./pdf')).pdfOf(task) : Buffer.from(htmlPage(task));
  parentPort!.postMessage(bytes);
});
