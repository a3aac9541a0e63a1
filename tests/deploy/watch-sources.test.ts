import { scratchFolder } from '@canvass/platform/testing/shell';
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { watchSources } from '../../scripts/watch-sources';

test('`make dev` notices every save by renaming, in a new folder too', async () => {
  const root = scratchFolder();
  let changes = 0;
  onTestFinished(watchSources([root], () => changes++));
  async function noticed(change) {
    const before = changes;
    change();
    await expect.poll(() => changes).toBeGreaterThan(before);
  }
  const file = join(root, 'feature', 'routes.ts');
  await noticed(() => mkdirSync(join(root, 'feature')));
  for (const text of ['one', 'two', 'three']) {
    writeFileSync(`${file}~`, text);
    await noticed(() => renameSync(`${file}~`, file));
  }
});
