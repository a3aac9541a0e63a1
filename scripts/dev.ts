import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { watch } from 'node:fs';

const run = (command: string, ...args: string[]) => spawn(command, args, { stdio: 'inherit' });
const startServer = () => run(process.execPath, '--enable-source-maps', 'dist/canvass.js', 'start');

async function restart(): Promise<void> {
  try {
    execFileSync('make', ['--silent', 'generate'], { stdio: 'inherit' });
  } catch {
    // The compiler has said what is wrong. The next save tries again.
    return;
  }
  if (server.kill()) await once(server, 'close');
  server = startServer();
}

let server = startServer();
let restarts = Promise.resolve();
let settling: NodeJS.Timeout | undefined;
run('vite', '--clearScreen=false', 'frontends/admin');

for (const folder of ['libs', 'services', 'proto']) {
  watch(folder, { recursive: true }, (_event, name) => {
    if (name?.startsWith('contracts') || name?.endsWith('.test.ts')) return;
    clearTimeout(settling);
    settling = setTimeout(() => (restarts = restarts.then(restart)), 200);
  });
}
