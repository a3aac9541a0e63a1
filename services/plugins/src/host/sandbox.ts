import { workerFile } from '@canvass/platform';
import { fork, type ChildProcess } from 'node:child_process';
import { setPriority } from 'node:os';
import { readPluginsConfig } from '../config';
import { Wire, type Message, type Methods } from './wire';

/** The server's own secrets are of no use to a plugin, and a careless one might log them. */
const WITHHELD = /^(CANVASS_|MONGODB_|NATS_|SMTP_|MAILJET_|NODE_OPTIONS)/;

/** One plugin's process. It is killed when a call takes too long, and ends itself when it uses too much memory. */
export class Sandbox {
  /** Resolves, with the cause, when the process is gone. */
  readonly ended: Promise<string>;
  private readonly child: ChildProcess;
  private readonly wire: Wire;
  private readonly limits = readPluginsConfig();
  private cause?: string;

  constructor(file: string, methods: Methods) {
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !WITHHELD.test(name)));
    this.child = fork(workerFile('plugin'), [file, String(this.limits.CANVASS_PLUGIN_MEGABYTES)], {
      env,
      execArgv: [],
    });
    this.wire = new Wire((message) => this.child.connected && this.child.send(message, () => {}), methods);
    this.child.once('spawn', () => {
      try {
        // Interviews get the processor first.
        setPriority(this.child.pid!, 5);
      } catch {
        // It has ended already, which `ended` reports.
      }
    });
    this.child.on('error', ({ message }) => (this.cause ??= message));
    this.child.on('message', (message: Message | { cause: string }) => {
      if ('cause' in message) this.cause ??= message.cause;
      else void this.wire.receive(message);
    });
    this.ended = new Promise((resolve) =>
      this.child.once('close', () => {
        this.cause ??= 'Its process ended.';
        this.wire.failAll(new Error(this.cause));
        resolve(this.cause);
      }),
    );
  }

  async call<T>(method: string, ...args: unknown[]): Promise<T> {
    if (this.cause) throw new Error(this.cause);
    // Starting a process and loading its modules takes longer than any call should.
    const seconds = this.limits.CANVASS_PLUGIN_SECONDS + (method === 'describe' ? 20 : 0);
    const impatience = setTimeout(() => void this.kill(`It did not answer within ${seconds} seconds.`), seconds * 1000);
    return this.wire.call<T>(method, ...args).finally(() => clearTimeout(impatience));
  }

  async kill(cause: string): Promise<void> {
    this.cause ??= cause;
    this.child.kill('SIGKILL');
    await this.ended;
  }
}
