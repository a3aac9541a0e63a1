import { newId } from '../ids';
import { Problem } from '../problem';
import type { Service } from '../service';

const SWEEP_MS = 5_000;

/**
 * Work that is too large for a transaction and must still land whole or not at all. It is noted before it begins, and
 * undone when it fails, or by any replica once the process that ran it is gone. `undo` must be harmless to repeat.
 */
export class AllOrNothing<Subject> {
  private readonly unfinished;

  constructor(
    private readonly service: Service,
    private readonly collection: string,
    private readonly undo: (subject: Subject) => Promise<unknown>,
  ) {
    this.unfinished = service.db.model<{ _id: string; subject: unknown; givenUp?: boolean }>(collection);
  }

  /** `subject` tells `undo` what to remove. */
  run<Result>(subject: Subject, work: () => Promise<Result>): Promise<Result> {
    const _id = newId();
    return this.service.leases.await(`${this.collection} ${_id}`, async () => {
      await this.unfinished.insertMany([{ _id, subject }], { lean: true });
      try {
        const result = await work();
        const { deletedCount } = await this.unfinished.deleteOne({ _id, givenUp: { $exists: false } });
        if (deletedCount) return result;
        throw new Problem('unavailable', 'The work lost touch with the database and was undone. Start it again.');
      } catch (error) {
        // Should this fail too, the sweep finds the note.
        await this.giveUp(_id, subject, true).catch(() => {});
        throw error;
      }
    });
  }

  /** Call it in the service's `start`. */
  startSweeping(): void {
    this.service.loop(`Undoing ${this.collection}`, SWEEP_MS, async () => {
      for (const { _id, subject } of await this.unfinished.find().lean()) {
        await this.service.leases.hold(`${this.collection} ${_id}`, () => this.giveUp(_id, subject as Subject, false));
      }
    });
  }

  /** For a sweep, a note that is gone means that the work has just finished. */
  private async giveUp(_id: string, subject: Subject, hasFailed: boolean): Promise<void> {
    const noted = await this.unfinished.updateOne({ _id }, { subject, givenUp: true }, { upsert: hasFailed });
    if (!noted.matchedCount && !hasFailed) return;
    await this.undo(subject);
    await this.unfinished.deleteOne({ _id });
  }
}
