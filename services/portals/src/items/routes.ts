import { found, newId, Problem, route, type User } from '@canvass/platform';
import { z } from 'zod';
import { changeItems, MOST_ITEMS, ownPortal } from '../portals/model';
import { portalSchema, present } from '../portals/present';
import { itemSchema, type ItemInput, type StoredItem } from './schema';
import { requireSharing } from './sharing';

const position = z.coerce.number().int().min(0).describe('Among the items of the zone, from 0.');

async function stored(user: User, item: ItemInput, id = newId()): Promise<StoredItem> {
  await requireSharing(user, item);
  return { ...item, id, sharedBy: user.id };
}

function placed(others: StoredItem[], item: StoredItem, place = Infinity): StoredItem[] {
  const next = others.filter(({ zone }) => zone === item.zone)[place];
  return others.toSpliced(next ? others.indexOf(next) : others.length, 0, item);
}

const itemIn = (items: StoredItem[], id: string) =>
  found(
    items.find((item) => item.id === id),
    'item',
  );

export const itemRoutes = [
  route({
    method: 'post',
    path: '/portals/{id}/items',
    summary: 'Add an item to a portal',
    access: 'signed-in',
    query: z.object({ position: position.optional() }),
    body: itemSchema,
    response: portalSchema,
    async handle({ params, query, body, user }) {
      const portal = await ownPortal(user, params.id);
      const item = await stored(user, body);
      const add = (items: StoredItem[]) => {
        if (items.length >= MOST_ITEMS) throw new Problem('unprocessable', `A portal has at most ${MOST_ITEMS} items.`);
        return placed(items, item, query.position);
      };
      return present(await changeItems(portal, add));
    },
  }),
  route({
    method: 'put',
    path: '/portals/{id}/items/{itemId}',
    summary: 'Change an item of a portal',
    access: 'signed-in',
    body: itemSchema,
    response: portalSchema,
    async handle({ params, body, user }) {
      const portal = await ownPortal(user, params.id);
      const item = await stored(user, body, params.itemId);
      return present(await changeItems(portal, (items) => items.with(items.indexOf(itemIn(items, item.id)), item)));
    },
  }),
  route({
    method: 'post',
    path: '/portals/{id}/items/{itemId}/move',
    summary: 'Move an item of a portal',
    access: 'signed-in',
    body: z.strictObject({ zone: z.int().min(0).max(2), position }),
    response: portalSchema,
    async handle({ params: { id, itemId }, body, user }) {
      const move = (items: StoredItem[]) =>
        placed(
          items.filter((item) => item.id !== itemId),
          { ...itemIn(items, itemId), zone: body.zone },
          body.position,
        );
      return present(await changeItems(await ownPortal(user, id), move));
    },
  }),
  route({
    method: 'delete',
    path: '/portals/{id}/items/{itemId}',
    summary: 'Remove an item from a portal',
    access: 'signed-in',
    async handle({ params: { id, itemId }, user }) {
      await changeItems(await ownPortal(user, id), (items) => items.toSpliced(items.indexOf(itemIn(items, itemId)), 1));
    },
  }),
];
