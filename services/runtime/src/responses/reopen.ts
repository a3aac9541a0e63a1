import { recounting } from '../quotas/recount';
import { isLive, responseCollection, type StoredResponse } from './model';
import { REPLICA, wakeRelay } from './relay';
import { stamped } from './stamps';

/** Makes responses incomplete again, at their first page, and frees their places. Gives those that are now open. */
export function reopenResponses(set: string, filter: object): Promise<StoredResponse[]> {
  return recounting(set, async () => {
    const chosen = { set, state: isLive, ...filter };
    await stamped((changedAt) =>
      responseCollection().updateMany(
        { $and: [chosen, { state: { $ne: 'incomplete' } }] },
        {
          $set: { state: 'incomplete', page: 0, changedAt, owed: REPLICA },
          $unset: { completedAt: 1, seconds: 1, once: 1, places: 1, fullQuota: 1 },
          $inc: { rev: 1 },
        },
      ),
    );
    wakeRelay();
    return responseCollection().find(chosen).toArray();
  });
}
