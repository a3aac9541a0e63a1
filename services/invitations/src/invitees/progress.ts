import type { InviteeProgress } from '@canvass/contracts/runtime/v1/invitees';
import { z } from 'zod';
import { runtime } from '../context';
import type { Invitation } from '../invitations/model';
import { FAILED, Invitees, type Invitee } from './model';

/**
 * Who of these has begun to answer. It is asked each time and never stored here, so this service holds nothing
 * that could be matched with the time of an anonymous response.
 */
export async function progressOf(surveyId: string | undefined, invitees: Pick<Invitee, '_id'>[]) {
  const progress = new Map<string, InviteeProgress>();
  if (!surveyId || !invitees.length) return progress;
  for await (const reply of runtime.listProgress({ surveyId, inviteeIds: invitees.map(({ _id }) => _id) })) {
    for (const entry of reply.invitees) progress.set(entry.inviteeId, entry);
  }
  return progress;
}

/** The ids of a survey's invitees, of any invitation, who have begun to answer. */
export async function whoHasBegun(surveyId: string): Promise<string[]> {
  const ids = new Set<string>();
  for await (const { invitees } of runtime.listProgress({ surveyId, inviteeIds: [] })) {
    for (const { inviteeId } of invitees) ids.add(inviteeId);
  }
  return [...ids];
}

export const funnelSchema = z.object({
  invitees: z.number(),
  sent: z.number(),
  started: z.number(),
  finished: z.number(),
  pending: z.number(),
  failed: z.number(),
  optedOut: z.number(),
});

export async function countResponding(surveyId: string, ownerIds: string[]) {
  const counts = { started: 0, finished: 0 };
  const among = (entries: InviteeProgress[]) =>
    Invitees.countDocuments({ ownerId: { $in: ownerIds }, _id: { $in: entries.map(({ inviteeId }) => inviteeId) } });
  for await (const { invitees } of runtime.listProgress({ surveyId, inviteeIds: [] })) {
    counts.started += await among(invitees);
    counts.finished += await among(invitees.filter(({ finished }) => finished));
  }
  return counts;
}

export async function funnelOf({ _id: ownerId, surveyId }: Invitation): Promise<z.output<typeof funnelSchema>> {
  const groups = await Invitees.aggregate<{ _id: Invitee['status']; count: number; mailed: number }>([
    { $match: { ownerId } },
    { $group: { _id: '$status', count: { $sum: 1 }, mailed: { $sum: { $cond: ['$sentAt', 1, 0] } } } },
  ]);
  const arrived = groups.filter(({ _id }) => _id !== 'bounced' && _id !== 'blocked');
  const total = (statuses?: Invitee['status'][]) =>
    groups.reduce((sum, { _id, count }) => sum + (statuses?.includes(_id) === false ? 0 : count), 0);
  return {
    invitees: total(),
    sent: arrived.reduce((sum, { mailed }) => sum + mailed, 0),
    ...(await countResponding(surveyId, [ownerId])),
    pending: total(['pending']),
    failed: total(FAILED),
    optedOut: total(['opted-out', 'complained']),
  };
}
