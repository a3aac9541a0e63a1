import { newId, Problem } from '@canvass/platform';
import { catalog, mailer, runtime } from '../context';
import { Invitations, loadInvitation, type Invitation, type Run } from '../invitations/model';
import { nextRound } from '../invitations/schedule';
import { exclusively, Invitees, STOPPED } from '../invitees/model';
import { withoutOptedOut } from '../opt-out/model';
import { mailMaker, readMailKey } from './mails';
import { noteOutcomes } from './outcomes';
import { wakeScheduler } from './scheduler';

/** Stops at once. Call it with the invitation's lease. An invitation round that was cut short can be taken up again. */
export async function halt({ _id, run, draining, reminders }: Invitation): Promise<void> {
  const { keys } = await mailer.withdraw({ batch: _id, addresses: [] }, { deadlineMs: 300_000 });
  const hasReminded =
    run?.reminder || reminders.some(({ doneAt }) => doneAt) || keys.some((key) => readMailKey(key).isReminder);
  const $unset = { run: 1, error: 1, ...((run || draining) && !hasReminded && { sentAt: 1 }) };
  // An event tells the same, but activating again must not have to wait for it.
  await noteOutcomes(keys.map((key) => ({ key, batch: _id, outcome: 'withdrawn', reason: '', at: 0 })));
  await Invitations.updateOne({ _id }, { $set: { active: false, draining: false, wakeAt: null }, $unset });
}

async function requirePublished({ surveyId }: Invitation): Promise<void> {
  const { survey } = await catalog.getSurvey({ surveyId, withDraft: false, withPublished: false });
  if (!survey?.version)
    throw new Problem('conflict', 'Publish the survey first, or its links lead nowhere.', { code: 'not-published' });
}

async function schedule(id: string, changeFor: (invitation: Invitation) => Partial<Invitation>): Promise<void> {
  await exclusively(id, async () => {
    const invitation = await loadInvitation(id);
    await requirePublished(invitation);
    if (!(await Invitees.exists({ ownerId: id })))
      throw new Problem('conflict', 'Add invitees first.', { code: 'no-invitees' });
    await Invitations.updateOne(
      { _id: id },
      { $set: { ...changeFor(invitation), wakeAt: new Date() }, $unset: { error: 1 } },
    );
  });
  wakeScheduler();
}

const newRun = (reminder?: Run['reminder']): Run => ({ id: newId(10), reminder, cursor: '' });

/** With no round left, those who have no invitation yet get it now. */
export const activate = (id: string) =>
  schedule(id, (invitation) => ({ active: true, ...(!nextRound(invitation) && !invitation.run && { run: newRun() }) }));

/** A run outside the schedule: invitations for those without one, and perhaps a reminder for the rest. */
export const runNow = (id: string, reminder?: Run['reminder']) =>
  schedule(id, (invitation) => {
    if (invitation.run || (reminder && invitation.draining)) {
      throw new Problem('conflict', 'Mail is going out just now. Wait until it has, or stop it.', { code: 'sending' });
    }
    return { run: newRun(reminder) };
  });

export interface Resend {
  ids: string[];
  subject?: string;
  message?: string;
  reopen: boolean;
}

export async function resend(invitation: Invitation, { ids, reopen, ...texts }: Resend) {
  const { _id: ownerId, surveyId } = invitation;
  await requirePublished(invitation);
  const chosen = await Invitees.find({
    ownerId,
    _id: { $in: ids },
    status: { $nin: STOPPED },
    leftPanel: { $ne: true },
  }).lean();
  const invitees = await withoutOptedOut(chosen, surveyId);
  const sendingTo = invitees.map(({ _id }) => _id);
  const { reopenedIds } =
    reopen && invitees.length ? await runtime.reopenInvitees({ surveyId, ids: sendingTo }) : { reopenedIds: [] };
  const runId = newId(10);
  const make = await mailMaker({ ...invitation, ...texts }, runId);
  const reopened = new Set<string>(reopenedIds);
  await mailer.enqueue({ mails: invitees.map((invitee) => make(invitee, 'invitation', reopened.has(invitee._id))) });
  await Invitees.updateMany({ _id: { $in: sendingTo }, failedIn: { $ne: runId } }, { queuedIn: runId });
  return { sent: invitees.length, reopened: reopened.size, skipped: new Set(ids).size - invitees.length };
}
