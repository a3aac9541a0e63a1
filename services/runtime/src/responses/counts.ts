import { isLive, responseCollection, testSetOf } from './model';

const ONGOING_MS = 30 * 60_000;

export async function countResponses(set: string) {
  const responses = responseCollection();
  const [stored, ongoing, completed] = await Promise.all([
    responses.countDocuments({ set, state: isLive }),
    responses.countDocuments({ set, state: 'incomplete', changedAt: { $gt: Date.now() - ONGOING_MS } }),
    responses.countDocuments({ set, state: 'complete' }),
  ]);
  return { stored, ongoing, completed };
}

export const countSimulated = (surveyId: string) =>
  responseCollection().countDocuments({ set: testSetOf(surveyId), state: isLive });
