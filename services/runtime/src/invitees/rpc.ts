import { InviteesServiceService } from '@canvass/contracts/runtime/v1/invitees';
import { implement, isDuplicateKey } from '@canvass/platform';
import { reopenResponses } from '../responses/reopen';
import { eraseFromResponses } from './erase';
import { inviteeKey, Invitees } from './model';
import { listProgress } from './progress';

const BATCH = 5_000;

export const inviteesRpc = implement(InviteesServiceService, {
  async putInvitees({ surveyId, invitees }) {
    if (invitees.length === 0) return {};
    const documents = invitees.map(({ id, attributes, ...invitee }) => ({
      ...invitee,
      _id: inviteeKey(surveyId, id) as never,
      surveyId,
      inviteeId: id,
      attributes: Object.entries(attributes),
    }));
    // Most calls bring new people, and inserting them is several times as quick as upserting.
    await Invitees.collection.insertMany(documents, { ordered: false }).catch((error: unknown) => {
      if (!isDuplicateKey(error)) throw error;
      const updates = documents.map(({ _id, ...$set }) => ({
        updateOne: { filter: { _id }, update: { $set }, upsert: true },
      }));
      return Invitees.collection.bulkWrite(updates, { ordered: false });
    });
    return {};
  },

  async removeInvitees({ surveyId, ids, erase }) {
    if (erase) await eraseFromResponses(surveyId, ids);
    await Invitees.deleteMany({ _id: { $in: ids.map((id) => inviteeKey(surveyId, id)) } });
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
