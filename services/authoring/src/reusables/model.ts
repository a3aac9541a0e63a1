import { ResourceDeleted } from '@canvass/contracts/platform/v1/resources';
import {
  containing,
  findPage,
  LIBRARY_FOLDER,
  pageQuery,
  PERMISSIONS,
  type ResourceType,
  type User,
} from '@canvass/platform';
import type { Choice } from '@canvass/survey';

import { z } from 'zod';
import { service } from '../context';
import { Drafts } from '../drafts/model';
import { searchSchema } from '../names';
import { FINISHED, type Unfinished } from '../unfinished';

export const REUSABLE_TYPES = ['dropdown', 'header', 'footer', 'library'] as const;
export type ReusableType = (typeof REUSABLE_TYPES)[number];

/** A named thing with grants of its own. A library's questions are kept as a draft under the same id. */
export interface Reusable {
  _id: string;
  type: ReusableType;
  name: string;
  sortName: string;
  /** Choices or questions. */
  size: number;
  choices?: Choice[];
  html?: string;
  updatedAt: Date;
  unfinished?: Unfinished;
}

export const Reusables = service.db.model<Reusable>('reusables', [{ type: 1, sortName: 1, _id: 1 }]);

export const ancestorsOf = (type: ResourceType) => (type === 'library' ? [LIBRARY_FOLDER] : []);

export const reusableQuery = pageQuery.extend({ search: searchSchema });

/** One page of those that the user may read. */
export async function listReusables(type: ReusableType, query: z.output<typeof reusableQuery>, user: User) {
  const rights = await service.access.rightsOf(user);
  const permissionsOn = (id: string) => rights.on({ type, id, ancestors: ancestorsOf(type) });
  const seesAll = permissionsOn('').length > 0;
  const filter = {
    type,
    ...FINISHED,
    ...(query.search && { name: containing(query.search) }),
    ...(!seesAll && { _id: { $in: rights.idsOf(type) } }),
  };
  const { items, next } = await findPage(Reusables, filter, query, { by: 'sortName' });
  return {
    items: items.map((item) => listedReusable.parse({ ...item, id: item._id, permissions: permissionsOn(item._id) })),
    next,
  };
}

export const listedReusable = z.object({
  id: z.string(),
  name: z.string(),
  size: z.number().describe('Choices or questions'),
  updatedAt: z.date(),
  permissions: z.array(z.enum(PERMISSIONS)),
});

export function deleteReusable(type: ReusableType, id: string): Promise<void> {
  return service.db.transaction(async (session) => {
    await Reusables.deleteOne({ _id: id }, { session });
    await Drafts.deleteOne({ _id: id }, { session });
    await service.events.record(ResourceDeleted, { type, id }, session);
  });
}
