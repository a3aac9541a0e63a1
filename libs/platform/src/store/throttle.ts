import { hashSecret } from '../ids';
import { Problem } from '../problem';
import type { Database } from './database';

export interface Rate {
  limit: number;
  windowSeconds: number;
}

/** Counts attempts in the database, so that a limit holds across replicas. The window opens with the first attempt. */
export class Throttle {
  private readonly model;

  constructor(database: Database) {
    this.model = database.model<{ _id: string; count: number; until: Date }>('throttles', [
      [{ until: 1 }, { expireAfterSeconds: 0 }],
    ]);
  }

  /** Counts one attempt, and throws a 429 when it is past the limit. */
  async count(key: string, { limit, windowSeconds }: Rate): Promise<void> {
    const now = new Date();
    const open = { $gt: ['$until', now] };
    const count = { $cond: [open, { $add: ['$count', 1] }, 1] };
    const until = { $cond: [open, '$until', new Date(now.getTime() + windowSeconds * 1000)] };
    const entry = await this.model
      .findOneAndUpdate({ _id: hashSecret(key) }, [{ $set: { count, until } }], {
        upsert: true,
        returnDocument: 'after',
        updatePipeline: true,
      })
      .lean();
    if (entry!.count <= limit) return;
    const retryAfterSeconds = Math.ceil((entry!.until.getTime() - now.getTime()) / 1000);
    const minutes = Math.ceil(retryAfterSeconds / 60);
    throw new Problem('throttled', `Try again in ${minutes} minute${minutes > 1 ? 's' : ''}.`, { retryAfterSeconds });
  }

  /** Takes back an attempt that turned out well, so that only failures count. */
  async forgive(key: string): Promise<void> {
    await this.model.updateOne({ _id: hashSecret(key), count: { $gt: 0 } }, { $inc: { count: -1 } });
  }

  async reset(key: string): Promise<void> {
    await this.model.deleteOne({ _id: hashSecret(key) });
  }
}
