import { readdirSync, statSync, watch, type FSWatcher } from 'node:fs';
import { join } from 'node:path';

const SOURCE = /(?<!\.test)\.(ts|json|css|proto|typ)$/;
const LEFT_OUT = ['node_modules', 'contracts'];

/**
 * Calls `changed` when a source file below the folders is written, added or removed, and returns how to stop.
 * It watches folder by folder: on Linux, Node's recursive watch loses a file that an editor saves by renaming.
 */
export function watchSources(roots: string[], changed: () => void): () => void {
  const watchers = new Map<string, FSWatcher>();
  function follow(folder: string): void {
    watchers.get(folder)?.close();
    const watcher = watch(folder, (_event, name) => {
      if (!name || LEFT_OUT.includes(name)) return;
      const isFolder = statSync(join(folder, name), { throwIfNoEntry: false })?.isDirectory();
      if (isFolder) follow(join(folder, name));
      if (isFolder || SOURCE.test(name)) changed();
    });
    watchers.set(folder, watcher);
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (entry.isDirectory() && !LEFT_OUT.includes(entry.name)) follow(join(folder, entry.name));
    }
  }
  roots.forEach(follow);
  return () => watchers.forEach((watcher) => watcher.close());
}
