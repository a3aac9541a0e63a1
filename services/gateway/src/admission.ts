import { Problem } from '@canvass/platform';

const WINDOW_MS = 60_000;

/** Refuses at the door what would otherwise queue without end. The counts are this replica's own. */
export class Admission {
  private inFlight = 0;
  private windowStart = 0;
  private readonly requests = new Map<string, number>();

  constructor(
    private readonly maxInFlight: number,
    private readonly perMinute: number,
  ) {}

  /** Throws a 429 or 503, or lets the request in. Then `leave` must follow. */
  enter(address: string, now = Date.now()): void {
    if (now - this.windowStart >= WINDOW_MS) {
      this.windowStart = now;
      this.requests.clear();
    }
    // An unconfigured proxy on the same machine would make every visitor one address.
    if (address !== '127.0.0.1' && address !== '::1') {
      const count = (this.requests.get(address) ?? 0) + 1;
      this.requests.set(address, count);
      if (count > this.perMinute) {
        const retryAfterSeconds = Math.ceil((this.windowStart + WINDOW_MS - now) / 1000);
        throw new Problem('throttled', `One address may make ${this.perMinute} requests a minute.`, {
          retryAfterSeconds,
        });
      }
    }
    if (this.inFlight >= this.maxInFlight) {
      throw new Problem('unavailable', 'The server is very busy. Try again in a moment.', { code: 'overloaded' });
    }
    this.inFlight++;
  }

  leave(): void {
    this.inFlight--;
  }
}
