import type { InviteeProgress } from '@canvass/contracts/runtime/v1/invitees';
import { hasEnded, isLive, responseCollection, type StoredResponse } from '../responses/model';
import { SpentTokens, whoHasSpent } from './spent';
import { everyInviteeId } from './store';

export const progressOf = ({ _id, inviteeId, state, anonymity }: StoredResponse): InviteeProgress => ({
  inviteeId: inviteeId!,
  started: state !== 'deleted',
  finished: hasEnded(state),
  responseId: anonymity === 'none' && state !== 'deleted' ? _id : '',
});

async function* finishedAnonymously(surveyId: string, ids: string[]): AsyncGenerator<string> {
  if (!(await SpentTokens.exists({ surveyId }))) return;
  // A token does not name its owner, so each invitee is tried.
  for await (const batch of ids.length > 0 ? [ids] : everyInviteeId(surveyId))
    yield* await whoHasSpent(surveyId, batch);
}

/** Sorted by invitee, so that the order tells nothing of when they answered. */
export async function listProgress(surveyId: string, ids: string[]): Promise<InviteeProgress[]> {
  const progress = new Map<string, InviteeProgress>();
  const linked = { set: surveyId, inviteeId: { $exists: true, ...(ids.length > 0 && { $in: ids }) }, state: isLive };
  const options = { projection: { inviteeId: 1, state: 1, anonymity: 1 }, hint: { set: 1, inviteeId: 1 } };
  for await (const response of responseCollection().find(linked, options)) {
    if (!progress.get(response.inviteeId!)?.finished) progress.set(response.inviteeId!, progressOf(response));
  }
  for await (const inviteeId of finishedAnonymously(surveyId, ids)) {
    progress.set(inviteeId, { inviteeId, started: true, finished: true, responseId: '' });
  }
  return [...progress.values()].sort((a, b) => (a.inviteeId < b.inviteeId ? -1 : 1));
}
