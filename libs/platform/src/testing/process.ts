import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const REPOSITORY = fileURLToPath(new URL('../../../../', import.meta.url));
export const COMMAND = `${REPOSITORY}dist/canvass.js`;

export type Variables = Record<string, string | undefined>;

const running = new Set<ChildProcess>();
process.on('exit', () => running.forEach((child) => child.kill()));

/** The built `canvass` command as a child process. */
export class CanvassProcess {
  output = '';
  readonly child: ChildProcess;
  readonly ended: Promise<number | null>;

  constructor(args: string[], variables: Variables, command = COMMAND) {
    // A developer's own servers and mail accounts must never be reached by a test.
    const own = /^(CANVASS_(?!SERVERS_FROM)|MONGODB_|NATS_|SMTP_|MAILJET_|OTEL_|HOST$)/;
    const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !own.test(name)));
    const env = { ...inherited, PORT: '0', ...variables };
    this.child = spawn(process.execPath, ['--enable-source-maps', command, ...args], { env });
    running.add(this.child);
    for (const stream of [this.child.stdout!, this.child.stderr!]) stream.on('data', (text) => (this.output += text));
    this.ended = once(this.child, 'close').then(([code]) => (running.delete(this.child), code));
  }

  /** Resolves to its address. */
  ready(): Promise<string> {
    return new Promise((resolve, reject) => {
      const look = () => {
        const address = /ready at (\S+)\n/.exec(this.output)?.[1];
        if (!address) return;
        this.child.stdout!.off('data', look);
        resolve(address);
      };
      this.child.stdout!.on('data', look);
      look();
      void this.ended.then(() => reject(new Error(`canvass ended before it was ready:\n${this.output}`)));
    });
  }

  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
    this.child.kill(signal);
    await this.ended;
  }
}
