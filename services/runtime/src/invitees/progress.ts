import type { InviteeProgress } from '@canvass/contracts/runtime/v1/invitees';
import { hasEnded, isLive, responseCollection, type StoredResponse } from '../responses/model';
import { inviteeKey, Invitees } from './model';
import { SpentTokens, whoHasSpent } from './spent';

const BATCH = 5_000;

export const progressOf = ({ _id, inviteeId, state, anonymity }: StoredResponse): InviteeProgress => ({
  inviteeId: inviteeId!,
  started: state !== 'deleted',
  finished: hasEnded(state),
  responseId: anonymity === 'none' && state !== 'deleted' ? _id : '',
});

async function* finishedAnonymously(surveyId: string, ids: string[]): AsyncGenerator<string> {
  const scope = ids.length > 0 ? { _id: { $in: ids.map((id) => inviteeKey(surveyId, id)) } } : { surveyId };
  // A token does not name its owner, so each invitee is tried, unless the survey has none.
  const candidates = (await SpentTokens.exists({ surveyId })) ? scope : { ...scope, finished: true };
  const cursor = Invitees.find(candidates, { inviteeId: 1, finished: 1 }).lean().cursor({ batchSize: BATCH });
  let batch = [];
  for await (const invitee of cursor) {
    if (batch.push(invitee) < BATCH) continue;
    yield* await whoHasSpent(surveyId, batch);
    batch = [];
  }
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
