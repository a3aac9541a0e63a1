import type { Logger } from 'pino';
import { isOutage } from './problem';

/**
 * Repeats a step until it is stopped: at once while the step reports more to do, else after a pause or a `wake`.
 * A failed step is logged once for each run of failures, and tried again.
 */
export class Loop {
  private stopped = false;
  private woken = false;
  private interrupt = () => {};
  private readonly finished: Promise<void>;

  constructor(
    private readonly name: string,
    private readonly pauseMs: number,
    private readonly step: () => Promise<boolean | void>,
    private readonly log: Logger,
  ) {
    this.finished = this.run();
  }

  wake(): void {
    this.woken = true;
    this.interrupt();
  }

  async stop(): Promise<void> {
    this.stopped = true;
    this.interrupt();
    await this.finished;
  }

  private async run(): Promise<void> {
    let failing = false;
    await Promise.resolve();
    while (!this.stopped) {
      this.woken = false;
      try {
        const more = await this.step();
        failing = false;
        if (!more && !this.woken) await this.pause(this.pauseMs);
      } catch (err) {
        if (!failing && !this.stopped) this.log[isOutage(err) ? 'warn' : 'error']({ err }, `${this.name} failed`);
        failing = true;
        await this.pause(Math.min(this.pauseMs, 2000));
      }
    }
  }

  private pause(ms: number): Promise<void> {
    if (this.stopped) return Promise.resolve();
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, ms);
      this.interrupt = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}
