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

/** Deletes responses with their uploads and frees their places. */
export function removeResponses(set: string, filter: object, progress?: Progress): Promise<number> {
  const chosen = { $and: [{ set, state: isLive }, filter] };
  const work = async () => {
    const total = progress && (await responseCollection().countDocuments(chosen));
    let removed = 0;
    const cursor = responseCollection().find(chosen, { projection: { _id: 1 }, batchSize: BATCH });
    try {
      while (await cursor.hasNext()) {
        const ids = cursor.readBufferedDocuments().map(({ _id }) => _id);
        await removeUploads({ 'metadata.responseId': { $in: ids } });
        const batch = { _id: { $in: ids }, ...chosen };
        const write = (now: number) => responseCollection().updateMany(batch, toStub(now), { hint: { _id: 1 } });
        removed += (await stamped(write)).modifiedCount;
        wakeRelay();
        progress?.(removed, total);
      }
      return removed;
    } finally {
      await cursor.close();
    }
  };
  return readSet(set).test ? work() : recounting(set, work);
}
