import { newOrderedId } from '@canvass/platform';
import { recount } from '../quotas/recount';
import { readSet, responseCollection, type StoredResponse } from './model';
import { announceBulkChange } from './relay';
import { removeResponses } from './remove';
import { stamped, wasSlow } from './stamps';

export type LoadedResponse = Pick<
  StoredResponse,
  'state' | 'language' | 'page' | 'answers' | 'startedAt' | 'completedAt' | 'seconds'
> & { attributes?: Record<string, string> };

/** Stores responses that no respondent gave here. Their ids share a prefix and rise in the order given. */
export class BulkLoad {
  private readonly prefix = newOrderedId().slice(0, 14);
  count = 0;

  constructor(
    private readonly set: string,
    private readonly version: number,
  ) {}

  async add(responses: LoadedResponse[]): Promise<void> {
    if (responses.length === 0) return;
    const { set, version } = this;
    await stamped(async (changedAt) => {
      const documents = responses.map((response): StoredResponse => {
        const attributes = response.attributes && Object.entries(response.attributes);
        const _id = this.prefix + (this.count++).toString(32).padStart(5, '0');
        return {
          ...response,
          _id,
          set,
          version,
          rev: 1,
          changedAt,
          attributes: attributes?.length ? attributes : undefined,
        };
      });
      await responseCollection().insertMany(documents, { ordered: false });
      if (!wasSlow(changedAt)) return;
      const batch = { _id: { $gte: documents[0]!._id, $lte: documents.at(-1)!._id } };
      await responseCollection().updateMany(batch, { $set: { changedAt: Date.now() } });
    });
  }

  async finish(): Promise<void> {
    if (!readSet(this.set).test) await recount(this.set);
    await announceBulkChange(this.set);
  }

  async undo(): Promise<void> {
    await removeResponses(this.set, { _id: { $gte: this.prefix, $lt: `${this.prefix}~` } });
  }
}
