import { ConfigurationError } from '@canvass/platform';
import { rootLog } from '@canvass/platform/log';
import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { DataFolder } from '../data-folder';

/** The command line of a live process; empty when there is none. */
export function commandOf(pid: number): string {
  try {
    if (process.platform === 'linux') return readFileSync(`/proc/${pid}/cmdline`, 'utf8').replaceAll('\0', ' ');
    const [program, ...args] =
      process.platform === 'win32'
        ? ['powershell', '-Command', `(Get-CimInstance Win32_Process -Filter ProcessId=${pid}).CommandLine`]
        : ['ps', '-ww', '-o', 'args=', '-p', String(pid)];
    return execFileSync(program!, args, { encoding: 'utf8' }).trim();
  } catch {
    return '';
  }
}

/** The port used last time if it is still free, so that other processes' addresses stay good. */
export async function choosePort(data: DataFolder, name: string): Promise<number> {
  const probe = createServer();
  const listen = (port: number) => once(probe.listen(port, '127.0.0.1'), 'listening');
  // Below the range that the system hands to outgoing connections, one of which could take it during a restart.
  const candidate = () => 10_000 + Math.floor(Math.random() * 20_000);
  let port = Number(data.read(`${name}.port`)) || candidate();
  for (let tries = 0; !(await listen(port).catch(() => false)); tries++) {
    if (tries > 50) throw new ConfigurationError(`No loopback port can be opened for ${name}.`);
    port = candidate();
  }
  port = (probe.address() as AddressInfo).port;
  await new Promise((resolve) => probe.close(resolve));
  data.write(`${name}.port`, String(port));
  return port;
}

/** A server that an earlier launcher left behind still holds the data, so it has to go first. */
export async function stopOrphan(data: DataFolder, name: string): Promise<void> {
  const pid = Number(data.read(`${name}.pid`));
  const isOurs = () => pid > 0 && commandOf(pid).includes(data.root);
  for (let waited = 0; isOurs(); waited += 100) {
    if (waited === 0 || waited === 30_000) process.kill(pid, waited ? 'SIGKILL' : 'SIGTERM');
    await sleep(100);
  }
}

/** Keeps one server running: it starts again whenever it ends unasked. */
export class Supervised {
  private child?: ChildProcess;
  private stopping = false;
  private established = false;

  constructor(
    private readonly name: string,
    private readonly binary: string,
    private readonly args: string[],
    private readonly data: DataFolder,
  ) {}

  /** Starts it and repeats the check until that passes. */
  async start(check: () => Promise<unknown>): Promise<void> {
    this.spawn();
    const deadline = Date.now() + 120_000;
    for (;;) {
      try {
        await check();
        this.established = true;
        return;
      } catch (error) {
        if (this.child && Date.now() < deadline) {
          await sleep(100);
          continue;
        }
        await this.stop();
        const lastWords = this.data.read(`${this.name}.log`)?.trim().split('\n').slice(-5).join('\n');
        throw new ConfigurationError(`${this.name} did not start: ${(error as Error).message}\n${lastWords}`);
      }
    }
  }

  async stop(): Promise<void> {
    this.stopping = true;
    const { child } = this;
    if (!child) return;
    const impatience = setTimeout(() => child.kill('SIGKILL'), 30_000);
    child.kill('SIGTERM');
    await once(child, 'close');
    clearTimeout(impatience);
    this.data.remove(`${this.name}.pid`);
  }

  private spawn(): void {
    if (this.stopping) return;
    const log = openSync(this.data.path(`${this.name}.log`), 'w', 0o600);
    // In a group of its own, so that Ctrl+C reaches the services first and they can finish their writes.
    const child = spawn(this.binary, this.args, { stdio: ['ignore', log, log], detached: true, windowsHide: true });
    closeSync(log);
    this.child = child;
    this.data.write(`${this.name}.pid`, String(child.pid));
    child.on('error', (err) => rootLog.error({ err }, `${this.name} cannot be run`));
    child.on('close', (code, signal) => {
      this.child = undefined;
      if (this.stopping || !this.established) return;
      rootLog.warn(`${this.name} ended (${signal ?? code}) and is started again`);
      setTimeout(() => this.spawn(), signal ? 100 : 2000);
    });
  }
}
