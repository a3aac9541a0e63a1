import { found, isDuplicateKey } from '@canvass/platform';
import type { Answers, Context } from '@canvass/survey';
import type { ClientSession } from 'mongoose';
import { service } from '../context';
import { inviteesAnswerOnce } from '../interview/once';
import { spendTokens, whoHasSpent } from '../invitees/spent';
import { Batcher } from '../responses/batcher';
import { responseCollection, type StoredResponse } from '../responses/model';
import { wakeRelay } from '../responses/relay';
import { stamped } from '../responses/stamps';
import { writeOperation } from '../responses/write';
import { editionOf } from '../surveys/editions';
import { forgetHead, headsSettled } from '../surveys/heads';
import { Heads } from '../surveys/model';
import { count, placesOf, quotasMet, whatIsFull } from './counting';
import { storeCounters, trueCounters } from './recount';

/** A response that is ending, and needs more than its own document to say how. */
export interface Applicant {
  response: StoredResponse;
  answers: Answers;
  context: Context;
  /** An invitee whose token this response spends. */
  anonymousInvitee?: string;
}

/** The response as it was stored, or why it was not. */
export type Admission = StoredResponse | 'conflict' | 'answered';

/** What is already stored of the applicants: revisions by id, and used cookies, addresses and invitations. */
async function precedents(surveyId: string, applicants: Applicant[], session: ClientSession) {
  const ids = applicants.map(({ response }) => response._id);
  const onces = applicants.flatMap(({ response }) => response.once ?? []);
  const inviteeIds = applicants.flatMap(({ anonymousInvitee }) => anonymousInvitee ?? []);
  const filter = { $or: [{ _id: { $in: ids } }, ...(onces.length ? [{ once: { $in: onces } }] : [])] };
  const stored = await responseCollection()
    .find(filter, { session, projection: { rev: 1, once: 1 } })
    .toArray();
  return {
    revisions: new Map(stored.map(({ _id, rev }) => [_id, rev])),
    used: new Set(stored.flatMap(({ once }) => once ?? [])),
    spent: new Set(await whoHasSpent(surveyId, inviteeIds, session)),
  };
}

/** Decides and stores in one transaction. Every such transaction writes the survey's head, so they take turns. */
async function admitAll(surveyId: string, applicants: Applicant[], session: ClientSession, changedAt: number) {
  const head = found(await Heads.findById(surveyId).session(session).lean(), 'survey');
  const edition = found(await editionOf(head), 'survey');
  const { counting } = edition;
  const counters = counting.scheme ? await trueCounters(head, counting, session) : new Map<string, number>();
  const { revisions, used, spent } = await precedents(surveyId, applicants, session);
  const spending: string[] = [];
  let filledUp = false;

  const admissions = applicants.map(({ response, answers, context, anonymousInvitee: invitee }): Admission => {
    if ((revisions.get(response._id) ?? response.rev - 1) !== response.rev - 1) return 'conflict';
    if (response.once && used.has(response.once)) return 'answered';
    if (invitee && spent.has(invitee) && inviteesAnswerOnce(edition)) return 'answered';
    revisions.set(response._id, response.rev);
    if (response.once) used.add(response.once);
    if (invitee && !spent.has(invitee)) {
      spent.add(invitee);
      spending.push(invitee);
    }
    if (response.state !== 'complete') return response;
    const met = quotasMet(counting, answers, context);
    const full = whatIsFull(counters, counting, met);
    if (full) return { ...response, state: 'quota-full', fullQuota: full.quota, completedAt: undefined };
    count(counters, counting, met, answers);
    filledUp ||= whatIsFull(counters, counting, met) !== undefined;
    return { ...response, places: placesOf(counting, met) };
  });

  await storeCounters(head, counting, counters, session);
  const operations = admissions.flatMap((one) => (typeof one === 'string' ? [] : writeOperation(one, changedAt)));
  if (operations.length > 0) await responseCollection().bulkWrite(operations, { session });
  await spendTokens(surveyId, spending, session);
  return { head, admissions, filledUp };
}

async function admitBatch(surveyId: string, applicants: Applicant[]): Promise<Admission[]> {
  try {
    const { head, admissions, filledUp } = await stamped((now) =>
      service.db.transaction((session) => admitAll(surveyId, applicants, session, now)),
    );
    forgetHead(head);
    wakeRelay();
    // Whoever takes the last place is thanked only when every replica knows that it is gone.
    if (filledUp) await headsSettled();
    return admissions;
  } catch (error) {
    if (isDuplicateKey(error)) return applicants.map(() => 'conflict');
    throw error;
  }
}

const queues = new Map<string, Batcher<Applicant, Admission>>();

/** Ends a response with exact quotas, however many replicas are doing the same. */
export async function admit(applicant: Applicant): Promise<Admission> {
  const surveyId = applicant.response.set;
  const queue =
    queues.get(surveyId) ??
    new Batcher((batch: Applicant[]) => admitBatch(surveyId, batch), { parallel: 1, size: 200 });
  queues.set(surveyId, queue);
  try {
    return await queue.add(applicant);
  } finally {
    if (queue.isIdle) queues.delete(surveyId);
  }
}
