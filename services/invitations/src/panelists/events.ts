import { PanelistsFinished, PanelistsInvited } from '@canvass/contracts/invitations/v1/panelists';
import { PanelistChanged, PanelistErased } from '@canvass/contracts/panel/v1/panel';
import { consume, Problem } from '@canvass/platform';
import { mailer, service } from '../context';
import { Invitations } from '../invitations/model';
import { editInvitee } from '../invitees/edit';
import { batchesOf, Invitees, type Invitee } from '../invitees/model';
import { progressOf } from '../invitees/progress';
import { removeInvitees } from '../invitees/remove';

const fromPanel = { panelistId: { $exists: true } };
const panelistsAmong = (ids: string[]) => Invitees.find({ _id: { $in: ids }, ...fromPanel }).lean();
const panelistIdsOf = (invitees: Invitee[]) => invitees.map(({ panelistId }) => panelistId!);

async function ownerOf({ ownerId: id }: Invitee) {
  return { id, surveyId: (await Invitations.findById(id, { surveyId: 1 }).lean())?.surveyId };
}

export async function tellInvited(inviteeIds: string[]): Promise<void> {
  const invitees = await panelistsAmong(inviteeIds);
  for (const id of new Set(invitees.map(({ ownerId }) => ownerId))) {
    const together = invitees.filter(({ ownerId }) => ownerId === id);
    const { surveyId } = await ownerOf(together[0]!);
    if (surveyId)
      await service.events.record(PanelistsInvited, { surveyId, panelistIds: panelistIdsOf(together), at: Date.now() });
  }
}

async function tellFinished(surveyId: string, invitees: Invitee[]): Promise<void> {
  if (!invitees.length) return;
  await service.events.record(PanelistsFinished, { surveyId, panelistIds: panelistIdsOf(invitees) });
  await Invitees.updateMany({ _id: { $in: invitees.map(({ _id }) => _id) } }, { finishTold: true });
}

export const tellFinishedAmong = async (surveyId: string, inviteeIds: string[]) =>
  tellFinished(surveyId, await panelistsAmong(inviteeIds));

/** Told alone, a panelist would be the one who gave that day's response. */
const SMALLEST_GROUP = 5;
const TOLD_AT_ONCE = 2000;

/** A fully anonymous response raises no event, so once a day the panel hears of those who have finished since. */
export async function tellAllFinished(): Promise<void> {
  const recent = { sentAt: { $gt: new Date(Date.now() - 366 * 86_400_000) } };
  for await (const { _id, surveyId } of Invitations.find(recent, { surveyId: 1 }).lean().cursor()) {
    const untold: Invitee[] = [];
    for await (const batch of batchesOf(_id, { ...fromPanel, finishTold: { $ne: true } })) {
      const progress = await progressOf(surveyId, batch);
      untold.push(...batch.filter((invitee) => progress.get(invitee._id)?.finished));
    }
    if (untold.length < SMALLEST_GROUP) continue;
    for (let from = 0; from < untold.length; from += TOLD_AT_ONCE)
      await tellFinished(surveyId, untold.slice(from, from + TOLD_AT_ONCE));
  }
}

export const panelConsumers = [
  consume(PanelistChanged, async ({ panelistId, revision, subscribed, email, name }) => {
    for (const invitee of await Invitees.find({ panelistId, panelRevision: { $not: { $gte: revision } } }).lean()) {
      if (!subscribed) await mailer.withdraw({ batch: invitee.ownerId, addresses: [invitee.email] });
      if (email !== invitee.email || name !== invitee.name) {
        await editInvitee(await ownerOf(invitee), invitee._id, { email, name }).catch((error: unknown) => {
          // The new address is in that invitation already, and keeps its own link.
          if (!(error instanceof Problem && error.kind === 'conflict')) throw error;
        });
      }
      await Invitees.updateOne({ _id: invitee._id }, { leftPanel: !subscribed, panelRevision: revision });
    }
  }),
  consume(PanelistErased, async ({ panelistId }) => {
    for (const invitee of await Invitees.find({ panelistId }).lean()) {
      await removeInvitees(await ownerOf(invitee), { _id: invitee._id }, true);
    }
  }),
];
