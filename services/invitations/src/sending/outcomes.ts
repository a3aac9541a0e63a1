import { MailsSettled, type MailOutcome } from '@canvass/contracts/mailer/v1/mailer';
import { consume } from '@canvass/platform';
import { Invitees, STOPPED, type InviteeStatus } from '../invitees/model';
import { tellInvited } from '../panelists/events';
import { readMailKey } from './mails';

const STOPS: Record<string, InviteeStatus> = {
  bounced: 'bounced',
  blocked: 'blocked',
  complained: 'complained',
  unsubscribed: 'opted-out',
};

/** Updates that can be repeated, and that never lift a stop, whatever the order of the events. */
function updatesFor({ key, outcome, reason, at }: MailOutcome): { filter: object; update: object }[] {
  const { runId, inviteeId: _id, isReminder } = readMailKey(key);
  const going = { _id, status: { $nin: STOPPED } };
  const stop = STOPS[outcome];
  if (stop) {
    const status = /\b5\.1\.3\b/.test(reason) ? 'invalid-email' : stop;
    return [{ filter: { _id }, update: { $set: { status, reason } } }];
  }
  if (outcome === 'sent') {
    const record = isReminder ? { $addToSet: { remindedIn: runId } } : { $max: { sentAt: new Date(at) } };
    return [
      { filter: { _id }, update: record },
      { filter: going, update: { $set: { status: 'ok', reason: '' } } },
    ];
  }
  const again = {
    filter: { _id, sentAt: { $exists: false }, queuedIn: { $in: [runId, null] } },
    update: { $set: { failedIn: runId }, $unset: { queuedIn: 1 } },
  };
  const failure = { filter: going, update: { $set: { status: isReminder ? 'reminder-error' : 'error', reason } } };
  return [...(isReminder ? [] : [again]), ...(outcome === 'failed' ? [failure] : [])];
}

export async function noteOutcomes(outcomes: MailOutcome[]): Promise<void> {
  const writes = outcomes.flatMap(updatesFor).map((updateOne) => ({ updateOne }));
  if (writes.length) await Invitees.collection.bulkWrite(writes);
}

export const outcomeConsumer = consume(MailsSettled, async ({ outcomes }) => {
  await noteOutcomes(outcomes);
  const sent = outcomes.filter(({ outcome }) => outcome === 'sent').map(({ key }) => readMailKey(key));
  await tellInvited(sent.filter(({ isReminder }) => !isReminder).map(({ inviteeId }) => inviteeId));
});
