import { AllOrNothing, newOrderedId } from '@canvass/platform';
import { service } from '../context';
import { recount } from '../quotas/recount';
import { readSet, responseCollection, type StoredResponse } from './model';
import { announceBulkChange } from './relay';
import { removeResponses } from './remove';
import { restamp, stamped, wasSlow } from './stamps';

export type LoadedResponse = Pick<
  StoredResponse,
  'state' | 'language' | 'page' | 'answers' | 'startedAt' | 'completedAt' | 'seconds'
> & { attributes?: Record<string, string> };

export const bulkLoads = new AllOrNothing<{ set: string; prefix: string }>(service, 'loads', ({ set, prefix }) =>
  removeResponses(set, { _id: { $gte: prefix, $lt: `${prefix}~` } }),
);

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
    const [first, began] = [this.idAt(this.count), Date.now()];
    await stamped((changedAt) => {
      const documents = responses.map((response) => this.toStored(response, changedAt));
      return responseCollection().insertMany(documents, { ordered: false });
    });
    if (wasSlow(began)) await restamp({ _id: { $gte: first, $lt: this.idAt(this.count) } });
  }

  idAt(place: number): string {
    return this.prefix + place.toString(32).padStart(5, '0');
  }

  // Field by field: spreading the response into the document took a tenth of a large import's time.
  private toStored(response: LoadedResponse, changedAt: number): StoredResponse {
    const { state, language, page, answers, startedAt, completedAt, seconds } = response;
    const pairs = Object.entries(response.attributes ?? {});
    const attributes = pairs.length > 0 ? pairs : undefined;
    const { set, version } = this;
    const _id = this.idAt(this.count++);
    return {
      _id,
      set,
      rev: 1,
      state,
      version,
      language,
      page,
      answers,
      attributes,
      startedAt,
      completedAt,
      changedAt,
      seconds,
    };
  }

  /** Keeps what `fill` adds only if it comes to its end, even when the process dies on the way. */
  whole(fill: () => Promise<void>): Promise<void> {
    return bulkLoads.run({ set: this.set, prefix: this.prefix }, () => fill().then(() => this.finish()));
  }

  async finish(): Promise<void> {
    if (!readSet(this.set).test) await recount(this.set);
    await announceBulkChange(this.set);
  }
}
