import type { Progress } from '@canvass/platform';
import { recounting } from '../quotas/recount';
import { removeUploads } from '../uploads/store';
import { isLive, readSet, responseCollection } from './model';
import { REPLICA, wakeRelay } from './relay';
import { stamped } from './stamps';

const BATCH = 1_000;
/** Longer than any copy may go without catching up. */
const STUB_LIFE_MS = 40 * 86_400_000;

function toStub(changedAt: number) {
  const kept = { _id: '$_id', set: '$set', inviteeId: '$inviteeId', anonymity: '$anonymity', endedAs: '$state' };
  const purgeAt = new Date(changedAt + STUB_LIFE_MS);
  return [
    { $replaceWith: { ...kept, rev: { $add: ['$rev', 1] }, state: 'deleted', changedAt, purgeAt, owed: REPLICA } },
  ];
}

/** Deletes responses with their uploads and frees their places. What is changed meanwhile is left alone. */
export function removeResponses(set: string, filter: object, progress?: Progress): Promise<number> {
  const chosen = { $and: [{ set, state: isLive, changedAt: { $lte: Date.now() } }, filter] };
  const work = async () => {
    const total = progress && (await responseCollection().countDocuments(chosen));
    for (let removed = 0; ;) {
      const batch = await responseCollection()
        .find(chosen, { projection: { _id: 1 }, limit: BATCH })
        .toArray();
      if (batch.length === 0) return removed;
      const ids = batch.map(({ _id }) => _id);
      await removeUploads({ 'metadata.responseId': { $in: ids } });
      const found = { _id: { $in: ids }, ...chosen };
      const options = { hint: { _id: 1 } };
      removed += (await stamped((now) => responseCollection().updateMany(found, toStub(now), options))).modifiedCount;
      wakeRelay();
      progress?.(removed, total);
    }
  };
  return readSet(set).test ? work() : recounting(set, work);
}
