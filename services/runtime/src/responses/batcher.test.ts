import { expect, onTestFinished, test, vi } from 'vitest';
import { Batcher, WRITE_PATIENCE_MS } from './batcher';

test('a write that never returns is given up, and the pages behind it go on', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const write = (items) => (items.includes('hangs') ? new Promise(() => {}) : Promise.resolve(items));
  const batcher = new Batcher(write, { parallel: 2, size: 10 });
  const hung = batcher.add('hangs').catch((problem) => problem.status);
  await vi.advanceTimersByTimeAsync(1);
  const behind = batcher.add('next');
  await vi.advanceTimersByTimeAsync(WRITE_PATIENCE_MS + 10);
  expect([await hung, await behind]).toEqual([503, 'next']);
});
