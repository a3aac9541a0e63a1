import { found, type User } from '@canvass/platform';
import {
  PORTAL_ACCESS,
  PORTAL_COLORS,
  PORTAL_TEMPLATES,
  type PortalColor,
  type PortalTemplate,
} from '@canvass/reports/portal';
import { z } from 'zod';
import { service } from '../context';
import type { StoredItem } from '../items/schema';

export const MOST_ITEMS = 500;

export const settingsSchema = z.strictObject({
  name: z.string().trim().min(1).max(255).describe('Shown in the admin only.'),
  heading: z.string().trim().max(255),
  template: z.enum(Object.keys(PORTAL_TEMPLATES) as PortalTemplate[]),
  color: z.enum(Object.keys(PORTAL_COLORS) as PortalColor[]),
  language: z.enum(['en', 'de']),
  access: z.enum(PORTAL_ACCESS),
});

export interface StoredPortal extends z.output<typeof settingsSchema> {
  _id: string;
  ownerId: string;
  passwordHash?: string;
  items: StoredItem[];
  revision: number;
  createdAt: Date;
}

export const Portals = service.db.model<StoredPortal>('portals', [
  { ownerId: 1, name: 1, _id: 1 },
  { name: 1, _id: 1 },
  { 'items.reportId': 1 },
]);

/** A portal belongs to its maker. Superusers reach them all. */
export const ownedBy = (user: User) => (user.superuser ? {} : { ownerId: user.id });

export const ownPortal = async (user: User, id: string) =>
  found(await Portals.findOne({ _id: id, ...ownedBy(user) }).lean(), 'portal');

/** Repeats the change on the newer portal if another came first, so that a removed item never comes back. */
export async function changeItems(
  portal: StoredPortal,
  change: (items: StoredItem[]) => StoredItem[],
): Promise<StoredPortal> {
  const { _id, revision, items } = portal;
  const update = { items: change(items), revision: revision + 1 };
  const changed = await Portals.findOneAndUpdate({ _id, revision }, update, { returnDocument: 'after' }).lean();
  return changed ?? changeItems(found(await Portals.findById(_id).lean(), 'portal'), change);
}
