import type { InviteeProgress } from '@canvass/contracts/runtime/v1/invitees';
import { hasEnded, isLive, responseCollection, type StoredResponse } from '../responses/model';
import { inviteeKey, Invitees } from './model';

export const progressOf = ({ _id, inviteeId, state, anonymity }: StoredResponse): InviteeProgress => ({
  inviteeId: inviteeId!,
  started: state !== 'deleted',
  finished: hasEnded(state),
  responseId: anonymity === 'none' && state !== 'deleted' ? _id : '',
});

/** Sorted by invitee, so that the order tells nothing of when they answered. */
export async function listProgress(surveyId: string, ids: string[]): Promise<InviteeProgress[]> {
  const progress = new Map<string, InviteeProgress>();
  const linked = { set: surveyId, inviteeId: { $exists: true, ...(ids.length > 0 && { $in: ids }) }, state: isLive };
  const options = { projection: { inviteeId: 1, state: 1, anonymity: 1 }, hint: { set: 1, inviteeId: 1 } };
  for await (const response of responseCollection().find(linked, options)) {
    if (!progress.get(response.inviteeId!)?.finished) progress.set(response.inviteeId!, progressOf(response));
  }
  const scope = ids.length > 0 ? { _id: { $in: ids.map((id) => inviteeKey(surveyId, id)) } } : { surveyId };
  for await (const { inviteeId } of Invitees.find({ ...scope, finished: true }, { inviteeId: 1 })
    .lean()
    .cursor()) {
    progress.set(inviteeId, { inviteeId, started: true, finished: true, responseId: '' });
  }
  return [...progress.values()].sort((a, b) => (a.inviteeId < b.inviteeId ? -1 : 1));
}
