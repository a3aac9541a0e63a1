import { PanelistChanged, PanelistErased } from '@canvass/contracts/panel/v1/panel';
import { found, newOrderedId } from '@canvass/platform';
import { z } from 'zod';
import { service } from '../context';
import { valueSchema, type Profile } from '../design/attributes';

export const STATUSES = ['unverified', 'active', 'unsubscribed'] as const;

export interface Panelist {
  _id: string;
  panelId: string;
  /** In lower case. */
  email: string;
  name: string;
  passwordHash: string;
  status: (typeof STATUSES)[number];
  profile: Profile;
  consents: { at: Date; text: string }[];
  /** Sessions and mailed links name this, and end when it moves on. */
  epoch: number;
  revision: number;
  /** Survey ids. */
  invitedTo: string[];
  completed: string[];
  lastInvitedAt?: Date;
  createdAt: Date;
  /** Set until the address is verified, so that a stranger's typing does not stay for good. */
  lapsesAt?: Date;
  importId?: string;
  /** A random number below `LOTS`, by which a draw finds a random part of a large panel. Missing until the first draw on older data. */
  lot?: number;
}

export const LOTS = 2 ** 16;

export const Panelists = service.db.model<Panelist>('panelists', [
  [{ panelId: 1, email: 1 }, { unique: true }],
  { panelId: 1, status: 1, email: 1 },
  { panelId: 1, status: 1, lot: 1 },
  [{ lapsesAt: 1 }, { expireAfterSeconds: 0 }],
]);

export const emailKeyOf = (email: string) => email.trim().normalize().toLowerCase();

export function newPanelist(
  given: Pick<Panelist, 'panelId' | 'email' | 'name' | 'status'> & Partial<Panelist>,
): Panelist {
  const blank = { passwordHash: '', profile: {}, consents: [], epoch: 0, revision: 0, invitedTo: [], completed: [] };
  return { _id: newOrderedId(), createdAt: new Date(), lot: Math.floor(Math.random() * LOTS), ...blank, ...given };
}

export const panelistSchema = z
  .object({
    id: z.string(),
    email: z.string(),
    name: z.string(),
    status: z.enum(STATUSES),
    profile: z.record(z.string(), valueSchema),
    consents: z.array(z.object({ at: z.date(), text: z.string() })),
    invitations: z.number(),
    completions: z.number(),
    lastInvitedAt: z.date().nullable(),
    createdAt: z.date(),
  })
  .meta({ id: 'Panelist' });

export function showPanelist(panelist: Panelist): z.output<typeof panelistSchema> {
  const { _id: id, invitedTo, completed, lastInvitedAt = null } = panelist;
  return panelistSchema.parse({
    ...panelist,
    id,
    invitations: invitedTo.length,
    completions: completed.length,
    lastInvitedAt,
  });
}

/** For changes that invitations must hear of: name, address and subscription. */
export function changePanelist(
  _id: string,
  change: { $set: Partial<Panelist>; $unset?: object; $push?: object },
): Promise<Panelist> {
  return service.db.transaction(async (session) => {
    const options = { session, returnDocument: 'after' } as const;
    const after = found(
      await Panelists.findOneAndUpdate({ _id }, { ...change, $inc: { revision: 1 } }, options).lean(),
      'panelist',
    );
    const { revision, email, name, status } = after;
    await service.events.record(
      PanelistChanged,
      { panelistId: _id, revision, email, name, subscribed: status === 'active' },
      session,
    );
    return after;
  });
}

export function erasePanelist({ _id: panelistId }: Panelist): Promise<void> {
  return service.db.transaction(async (session) => {
    await Panelists.deleteOne({ _id: panelistId }, { session });
    await service.events.record(PanelistErased, { panelistId }, session);
  });
}
