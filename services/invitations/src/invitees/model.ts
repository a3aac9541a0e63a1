import type { QueryFilter } from 'mongoose';
import { service } from '../context';

export const INVITEE_STATUSES = [
  'pending',
  'ok',
  'error',
  'reminder-error',
  'invalid-email',
  'bounced',
  'blocked',
  'complained',
  'opted-out',
] as const;

export type InviteeStatus = (typeof INVITEE_STATUSES)[number];

/** No mail goes to an invitee in one of these. */
export const STOPPED: InviteeStatus[] = ['invalid-email', 'bounced', 'blocked', 'complained', 'opted-out'];
export const FAILED: InviteeStatus[] = ['error', 'reminder-error', 'invalid-email', 'bounced', 'blocked'];

export interface Person {
  email: string;
  name: string;
  attributes: Record<string, string>;
  panelistId?: string;
}

export interface Invitee extends Person {
  _id: string;
  /** An invitation or an invitee list. */
  ownerId: string;
  emailKey: string;
  status: InviteeStatus;
  reason?: string;
  importId: string;
  /** The run that queued the invitation. It is cleared when that mail fails, so that the next round tries again. */
  queuedIn?: string;
  failedIn?: string;
  sentAt?: Date;
  remindedIn?: string[];
  /** The panelist has unsubscribed. */
  leftPanel?: boolean;
  panelRevision?: number;
  /** The panel has counted this invitee's response. */
  finishTold?: boolean;
}

/** What invitees belong to. A list has no survey. */
export interface Owner {
  id: string;
  surveyId?: string;
}

export const Invitees = service.db.model<Invitee>('invitees', [
  [{ ownerId: 1, emailKey: 1 }, { unique: true }],
  { ownerId: 1, _id: 1 },
  [{ panelistId: 1 }, { sparse: true }],
]);

const BATCH = 2000;

export const emailKeyOf = (email: string) => email.normalize().toLowerCase();

/** Imports, sending and edits of one invitation or list take turns. */
export const leaseOf = (ownerId: string) => `invitees ${ownerId}`;
export const exclusively = <T>(ownerId: string, work: () => Promise<T>) => service.leases.await(leaseOf(ownerId), work);

export async function* batchesOf(
  ownerId: string,
  filter: QueryFilter<Invitee> = {},
  after = '',
  most = BATCH,
): AsyncGenerator<Invitee[], void> {
  const size = Math.min(most, BATCH);
  for (;;) {
    const batch = await Invitees.find({ $and: [{ ownerId, _id: { $gt: after } }, filter] })
      .sort({ _id: 1 })
      .limit(size)
      .lean();
    if (batch.length) yield batch;
    if (batch.length < size) return;
    after = batch.at(-1)!._id;
  }
}

export async function* peopleOf(ownerIds: string[]): AsyncGenerator<Person[]> {
  for (const ownerId of ownerIds) {
    for await (const batch of batchesOf(ownerId, { leftPanel: { $ne: true } })) {
      yield batch.map(({ email, name, attributes, panelistId }) => ({ email, name, attributes, panelistId }));
    }
  }
}
