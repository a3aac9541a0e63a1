import type { ClientSession } from 'mongoose';
import { service } from '../context';
import { responseCollection } from '../responses/model';
import { currentOf } from '../surveys/current';
import { headsSettled } from '../surveys/heads';
import { Heads, type Head } from '../surveys/model';
import {
  COMPLETED,
  count,
  quotasOfStored,
  readCounters,
  writeCounters,
  type Counters,
  type Counting,
} from './counting';

/** The counters as of this transaction: the stored ones if they are true for this scheme, else counted afresh. */
export async function trueCounters(head: Head, counting: Counting, session: ClientSession): Promise<Counters> {
  const stored = readCounters(head);
  if (head.countedFor === counting.scheme) return new Map(stored);
  const completed = { set: head._id, state: 'complete' as const };
  const counters: Counters = new Map();
  if (counting.quotas.length + counting.polled.length === 0) {
    return counters.set(COMPLETED, await responseCollection().countDocuments(completed, { session }));
  }
  for await (const response of responseCollection().find(completed, { session, batchSize: 2_000 })) {
    const answers = JSON.parse(response.answers);
    count(counters, counting, quotasOfStored(counting, response, answers), answers);
  }
  // Nothing stored tells who met a quota on anonymous invitees' data, so its fill can only be carried over.
  for (const { key } of counting.quotas.filter(({ basis }) => basis === 'secret')) {
    counters.set(key, Math.min(stored.get(key) ?? 0, counters.get(COMPLETED) ?? 0));
  }
  return counters;
}

export async function storeCounters(head: Head, counting: Counting, counters: Counters, session: ClientSession) {
  const $set = { ...writeCounters(counting, counters), countedFor: counting.scheme };
  // The raised number makes two transactions on one survey conflict even when the counters stay as they were.
  await Heads.collection.updateOne({ _id: head._id as never }, { $set, $inc: { admissions: 1 } }, { session });
}

const markStale = (surveyId: string) => Heads.updateOne({ _id: surveyId }, { $unset: { countedFor: 1 } });

/** Counts a survey's quotas and votes again from its responses. */
export async function recount(surveyId: string): Promise<void> {
  const { head, edition } = await currentOf(surveyId);
  if (!head || !edition) return;
  const { counting } = edition;
  await markStale(surveyId);
  if (!counting.scheme) return;
  await service.db.transaction(async (session) => {
    const latest = await Heads.findById(surveyId).session(session).lean();
    if (latest?.version !== head.version) return;
    await storeCounters(latest, counting, await trueCounters(latest, counting, session), session);
  });
  await headsSettled();
}

/** Runs work that removes completed responses. If it is cut short, the next admission finds the counters stale. */
export async function recounting<T>(surveyId: string, work: () => Promise<T>): Promise<T> {
  await markStale(surveyId);
  try {
    return await work();
  } finally {
    await recount(surveyId);
  }
}
