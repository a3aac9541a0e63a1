import type { ClientSession } from 'mongoose';
import { service } from '../context';

/**
 * Under full anonymity an invitee who finishes spends a token: a keyed fingerprint of their id, and nothing else.
 * No write names the invitee, so without the installation's secret not even the oplog tells whose token it was.
 * Tokens go only with their survey, since deleting one beside its invitee would give its owner away.
 */
export const SpentTokens = service.db.model<{ _id: string; surveyId: string }>('spent_tokens', [
  { surveyId: 1, _id: 1 },
]);

/** A clustered collection keeps its documents by id, so it does not remember the order in which they came. */
export async function createSpentTokens(): Promise<void> {
  await SpentTokens.createCollection({ clusteredIndex: { key: { _id: 1 }, unique: true } });
}

const tokenOf = (surveyId: string, inviteeId: string) =>
  service.keys.mac('spent-token', `${surveyId} ${inviteeId}`).slice(0, 24);

/** Takes the session that stores their responses, so that both are stored or neither. */
export async function spendTokens(surveyId: string, inviteeIds: string[], session?: ClientSession): Promise<void> {
  const spent = inviteeIds.map((id) => ({ _id: tokenOf(surveyId, id), surveyId }));
  if (spent.length > 0) await SpentTokens.insertMany(spent, { session, lean: true });
}

/** The ids of those among the invitees who have finished anonymously. */
export async function whoHasSpent(surveyId: string, inviteeIds: string[], session?: ClientSession): Promise<string[]> {
  if (inviteeIds.length === 0) return [];
  const tokens = inviteeIds.map((inviteeId) => tokenOf(surveyId, inviteeId));
  const options = { session, projection: { _id: 1 }, hint: { surveyId: 1, _id: 1 } };
  const stored = await SpentTokens.collection.find({ surveyId, _id: { $in: tokens as never[] } }, options).toArray();
  const spent = new Set(stored.map(({ _id }) => String(_id)));
  return inviteeIds.filter((_, at) => spent.has(tokens[at]!));
}

export const hasSpent = async (surveyId: string, inviteeId: string) =>
  (await whoHasSpent(surveyId, [inviteeId])).length > 0;
