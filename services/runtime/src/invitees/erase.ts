import { INVITEE_PREFIX } from '@canvass/survey';
import { responseCollection } from '../responses/model';
import { REPLICA, wakeRelay } from '../responses/relay';
import { stamped } from '../responses/stamps';

/** Takes all that names these invitees out of their responses, as a new revision, so that every copy follows. */
export async function eraseFromResponses(set: string, inviteeIds: string[]): Promise<void> {
  const namesInvitee = { $eq: [{ $indexOfCP: [{ $first: '$$this' }, INVITEE_PREFIX] }, 0] };
  const attributes = { $filter: { input: { $ifNull: ['$attributes', []] }, cond: { $not: namesInvitee } } };
  await stamped((changedAt) =>
    responseCollection().updateMany({ set, inviteeId: { $exists: true, $in: inviteeIds } }, [
      { $set: { attributes, changedAt, owed: REPLICA, rev: { $add: ['$rev', 1] } } },
      { $unset: 'inviteeId' },
    ]),
  );
  wakeRelay();
}
