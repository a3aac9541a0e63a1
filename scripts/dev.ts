import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { watchSources } from './watch-sources';

const run = (command: string, ...args: string[]) => spawn(command, args, { stdio: 'inherit' });
const make = async (...args: string[]) => (await once(run('make', '--silent', ...args), 'close'))[0] === 0;
const startServer = () => run(process.execPath, '--enable-source-maps', 'dist/canvass.js', 'start');

async function restart(): Promise<void> {
  // The compiler has said what is wrong. The next save tries again.
  if (!(await make('server'))) return;
  if (server.kill()) await once(server, 'close');
  server = startServer();
  await make('--assume-old=server', 'generate');
}

let server = startServer();
let restarts = Promise.resolve();
let settling: NodeJS.Timeout | undefined;
run('vite', '--clearScreen=false', 'frontends/admin');

watchSources(['libs', 'services', 'proto'], () => {
  clearTimeout(settling);
  settling = setTimeout(() => (restarts = restarts.then(restart)), 200);
});
