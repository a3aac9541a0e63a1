import type { QueryFilter } from 'mongoose';
import { runtime } from '../context';
import { batchesOf, Invitees, type Invitee, type Owner } from './model';

/** Their links stop working and their responses stay. */
export async function removeInvitees(
  { id, surveyId }: Owner,
  filter: QueryFilter<Invitee>,
  erase = false,
): Promise<void> {
  for await (const batch of batchesOf(id, filter)) {
    const ids = batch.map(({ _id }) => _id);
    if (surveyId) await runtime.removeInvitees({ surveyId, ids, erase }, { deadlineMs: 60_000 });
    await Invitees.deleteMany({ _id: { $in: ids } });
  }
}
