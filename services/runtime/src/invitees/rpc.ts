import { InviteesServiceService } from '@canvass/contracts/runtime/v1/invitees';
import { implement } from '@canvass/platform';
import { reopenResponses } from '../responses/reopen';
import { eraseFromResponses } from './erase';
import { listProgress } from './progress';
import { putInvitees, removeInvitees } from './store';

const BATCH = 5_000;

export const inviteesRpc = implement(InviteesServiceService, {
  async putInvitees({ surveyId, invitees }) {
    // Field by field: spreading is slow enough to show in a large import.
    const stored = invitees.map(({ id, keyHash, email, name, attributes, interviewer }) => ({
      inviteeId: id,
      keyHash,
      email,
      name,
      attributes: Object.entries(attributes),
      interviewer,
    }));
    await putInvitees(surveyId, stored);
    return {};
  },

  async removeInvitees({ surveyId, ids, erase }) {
    if (erase) await eraseFromResponses(surveyId, ids);
    await removeInvitees(surveyId, ids);
    return {};
  },

  async *listProgress({ surveyId, inviteeIds }) {
    const progress = await listProgress(surveyId, inviteeIds);
    for (let from = 0; from < progress.length; from += BATCH) yield { invitees: progress.slice(from, from + BATCH) };
  },

  async reopenInvitees({ surveyId, ids }) {
    const reopened = await reopenResponses(surveyId, { inviteeId: { $exists: true, $in: ids } });
    return { reopenedIds: [...new Set(reopened.map(({ inviteeId }) => inviteeId!))].sort() };
  },
});
