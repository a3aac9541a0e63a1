import { inTime } from '../in-time';

const WORTH_A_SECOND_BATCH = 48;
/** A write can hang when the database comes back from a crash, and every later page would wait behind it. */
export const WRITE_PATIENCE_MS = 15_000;

interface Waiting<Item, Result> {
  item: Item;
  resolve(result: Result): void;
  reject(error: unknown): void;
}

/**
 * Gathers what arrives while earlier batches are being written. It never waits for company: alone, an item goes
 * in the next turn of the event loop, and under load many share one round trip and one flush of the journal.
 */
export class Batcher<Item, Result> {
  private waiting: Waiting<Item, Result>[] = [];
  private running = 0;
  private scheduled = false;

  constructor(
    /** Gives one result for each item, in order. */
    private readonly write: (items: Item[]) => Promise<Result[]>,
    private readonly limits: { parallel: number; size: number },
  ) {}

  get isIdle(): boolean {
    return this.running === 0 && this.waiting.length === 0;
  }

  add(item: Item): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ item, resolve, reject });
      this.schedule();
    });
  }

  private schedule(): void {
    if (this.scheduled || this.running >= this.limits.parallel || this.waiting.length === 0) return;
    // A second batch beside a running one pays only when it is large; a small one waits and grows.
    if (this.running > 0 && this.waiting.length < WORTH_A_SECOND_BATCH) return;
    this.scheduled = true;
    setImmediate(() => void this.flush());
  }

  private async flush(): Promise<void> {
    const batch = this.waiting.splice(0, this.limits.size);
    this.scheduled = false;
    this.running++;
    this.schedule();
    try {
      const results = await inTime(this.write(batch.map(({ item }) => item)), WRITE_PATIENCE_MS);
      batch.forEach(({ resolve }, index) => resolve(results[index]!));
    } catch (error) {
      for (const { reject } of batch) reject(error);
    } finally {
      this.running--;
      this.schedule();
    }
  }
}
