import { isOutage, newId, type Loop } from '@canvass/platform';
import { mailer, service } from '../context';
import { Invitations, type Invitation, type Run } from '../invitations/model';
import { nextRound, takeDue } from '../invitations/schedule';
import { undoBrokenImport, unfinishedImports } from '../invitees/add';
import { Invitees, leaseOf, STOPPED } from '../invitees/model';
import { progressOf } from '../invitees/progress';
import { withoutOptedOut } from '../opt-out/model';
import { mailMaker } from './mails';

const BATCH = 500;
const DRAIN_CHECK_MS = 500;
const ERROR_RETRY_MS = 300_000;

let loop: Loop | undefined;
export const wakeScheduler = () => loop?.wake();

/** Queues the next batch of a run. Every step can be repeated after a crash without a second mail. */
async function queueBatch(invitation: Invitation, run: Run) {
  const mailable = { ownerId: invitation._id, status: { $nin: STOPPED }, leftPanel: { $ne: true } };
  const batch = await Invitees.find({ ...mailable, _id: { $gt: run.cursor } })
    .sort({ _id: 1 })
    .limit(BATCH)
    .lean();
  if (!batch.length) return { $set: { draining: true }, $unset: { run: 1, error: 1 } };
  const progress = await progressOf(invitation.surveyId, batch);
  const due = await withoutOptedOut(
    batch.filter(({ _id }) => !progress.get(_id)?.finished),
    invitation.surveyId,
  );
  const uninvited = new Set(due.filter(({ queuedIn = run.id }) => queuedIn === run.id));
  const make = await mailMaker(invitation, run.id);
  const mails = due.flatMap((invitee) => {
    if (uninvited.has(invitee)) return make(invitee, 'invitation');
    return run.reminder && invitee.sentAt ? make(invitee, run.reminder) : [];
  });
  await mailer.enqueue({ mails }, { deadlineMs: 60_000 });
  // One whose mail has failed already in this very run is left for the next.
  const queued = { _id: { $in: [...uninvited].map(({ _id }) => _id) }, failedIn: { $ne: run.id } };
  await Invitees.updateMany(queued, { queuedIn: run.id });
  return { $set: { 'run.cursor': batch.at(-1)!._id }, $unset: { error: 1 } };
}

async function nextChange(invitation: Invitation) {
  if (invitation.run) return queueBatch(invitation, invitation.run);
  const due = takeDue(invitation, new Date());
  if (due) {
    const { reminder, ...rounds } = due;
    return { $set: { ...rounds, run: { id: newId(10), reminder, cursor: '' } } };
  }
  if (invitation.draining && (await mailer.countQueued({ batch: invitation._id })).queued) {
    return { $set: { wakeAt: new Date(Date.now() + DRAIN_CHECK_MS) } };
  }
  return {
    $set: { draining: false, wakeAt: (invitation.active && nextRound(invitation)) || null },
    $unset: { error: 1 },
  };
}

async function advance(_id: string): Promise<boolean> {
  await undoBrokenImport(_id);
  const invitation = await Invitations.findOne({ _id, wakeAt: { $lte: new Date() } }).lean();
  if (!invitation) return false;
  const change = await nextChange(invitation).catch((err: Error) => {
    if (isOutage(err)) throw err;
    service.log.error({ err }, 'An invitation could not be sent');
    return { $set: { error: err.message, wakeAt: new Date(Date.now() + ERROR_RETRY_MS) } };
  });
  await Invitations.updateOne({ _id }, change);
  return true;
}

export function startScheduler(): void {
  loop = service.loop('Sending invitations', 500, async () => {
    const due = await Invitations.find({ wakeAt: { $lte: new Date() } }, { _id: 1 })
      .limit(100)
      .lean();
    let busy = false;
    for (const { _id } of due) busy = (await service.leases.hold(leaseOf(_id), () => advance(_id))) || busy;
    return busy;
  });
  service.loop('Undoing broken imports', 30_000, async () => {
    for (const id of await unfinishedImports()) await service.leases.hold(leaseOf(id), () => undoBrokenImport(id));
  });
}
