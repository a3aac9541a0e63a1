import { newId } from '../ids';
import { isDuplicateKey } from '../problem';
import type { Database } from './database';

const LEASE_MS = 15_000;

/** Lets one replica at a time do a piece of work. A lease runs out by itself when its holder dies. */
export class Leases {
  private readonly model;

  constructor(database: Database) {
    this.model = database.model<{ _id: string; holder: string; until: Date }>('leases');
  }

  /** Runs the work if the lease is free, else returns undefined. `signal` aborts if the lease is lost. */
  async hold<T>(name: string, work: (signal: AbortSignal) => Promise<T>): Promise<T | undefined> {
    const holder = newId();
    const until = () => new Date(Date.now() + LEASE_MS);
    try {
      await this.model.updateOne(
        { _id: name, until: { $lt: new Date() } },
        { holder, until: until() },
        { upsert: true },
      );
    } catch (error) {
      if (isDuplicateKey(error)) return undefined;
      throw error;
    }
    const lost = new AbortController();
    const renewal = setInterval(() => {
      this.model.updateOne({ _id: name, holder }, { until: until() }).then(
        (result) => result.matchedCount || lost.abort(),
        () => lost.abort(),
      );
    }, LEASE_MS / 3);
    try {
      return await work(lost.signal);
    } finally {
      clearInterval(renewal);
      await this.model.deleteOne({ _id: name, holder }).catch(() => {});
    }
  }

  /** Waits its turn for the lease. */
  async await<T>(name: string, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    for (;;) {
      const done = await this.hold(name, async (signal) => ({ result: await work(signal) }));
      if (done) return done.result;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}
