import mongoose, { type Model } from 'mongoose';
import { isDuplicateKey } from '../problem';

/** MongoDB gives each insert one core, and a unique index keeps that core busy. */
const LANES = 2;

/** Inserts batches into a collection with a unique index on `scope` and `key`. Of two with one key, the first stays. */
export class Newcomers<T extends { _id: string }> {
  readonly counts = { imported: 0, duplicates: 0 };

  constructor(
    private readonly model: Model<T>,
    private readonly scope: Partial<T>,
    private readonly key: keyof T & string,
  ) {}

  /** Returns those that went in. */
  async insert(documents: T[]): Promise<T[]> {
    // Asking first is quicker only where many would be refused.
    const expectsDuplicates = this.counts.duplicates > this.counts.imported / 20;
    const seen = new Set(expectsDuplicates ? await this.knownKeys(documents) : []);
    const offered = documents.filter((document) => !seen.has(document[this.key]) && seen.add(document[this.key]));
    const share = Math.ceil(offered.length / LANES);
    const lanes = Array.from({ length: LANES }, (_, lane) =>
      this.store(offered.slice(lane * share, (lane + 1) * share)),
    );
    // A caller who undoes a failed import must find every write ended.
    await Promise.allSettled(lanes);
    const fresh = (await Promise.all(lanes)).flat();
    this.counts.imported += fresh.length;
    this.counts.duplicates += documents.length - fresh.length;
    return fresh;
  }

  private async knownKeys(documents: T[]): Promise<unknown[]> {
    const filter = { ...this.scope, [this.key]: { $in: documents.map((document) => document[this.key]) } };
    const known = await this.model.collection
      .find(filter as object, { projection: { _id: 0, [this.key]: 1 } })
      .toArray();
    return known.map((document) => document[this.key]);
  }

  private async store(documents: T[]): Promise<T[]> {
    try {
      if (documents.length) await this.model.collection.insertMany(documents as never[], { ordered: false });
      return documents;
    } catch (error) {
      if (!(error instanceof mongoose.mongo.MongoBulkWriteError) || error.result.getWriteConcernError()) throw error;
      const refusals = [error.writeErrors].flat();
      if (!refusals.length || !refusals.every(isDuplicateKey)) throw error;
      const refused = new Set(refusals.map(({ index }) => index));
      return documents.filter((_, index) => !refused.has(index));
    }
  }
}
