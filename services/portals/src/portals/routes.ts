import { findPage, found, invalidField, listOf, newId, pageQuery, route, type User } from '@canvass/platform';
import { hash } from '@node-rs/argon2';
import { z } from 'zod';
import { service } from '../context';
import { requireSharing } from '../items/sharing';
import { ownedBy, ownPortal, Portals, settingsSchema, type StoredPortal } from './model';
import { listed, listedPortalSchema, portalSchema, present } from './present';

const changeSchema = settingsSchema.partial().extend({ password: z.string().min(8).max(200).optional() });

async function changesFrom({ password, ...settings }: z.output<typeof changeSchema>, before?: StoredPortal) {
  if (settings.access === 'password' && !password && !before?.passwordHash) {
    throw invalidField('password', 'Give the password that opens the portal.');
  }
  return { ...settings, ...(password && { passwordHash: await hash(password) }) };
}

async function create(user: User, content: Omit<StoredPortal, '_id' | 'ownerId' | 'revision' | 'createdAt'>) {
  const portal = { ...content, _id: newId(20), ownerId: user.id, revision: 1, createdAt: new Date() };
  await Portals.insertMany([portal], { lean: true });
  return present(portal);
}

export const portalRoutes = [
  route({
    method: 'get',
    path: '/portals',
    summary: 'List your report portals',
    access: 'signed-in',
    query: pageQuery,
    response: listOf(listedPortalSchema),
    async handle({ query, user }) {
      const { items, next } = await findPage(Portals, ownedBy(user), query, { by: 'name' });
      const { baseUrl } = await service.settings.read();
      return { items: items.map((portal) => listed(portal, baseUrl)), next };
    },
  }),
  route({
    method: 'post',
    path: '/portals',
    summary: 'Create a report portal',
    access: 'signed-in',
    body: changeSchema.required({ name: true }),
    response: portalSchema,
    async handle({ body, user }) {
      const language = user.language === 'de' ? 'de' : 'en';
      const defaults = {
        name: body.name,
        heading: '',
        template: 'single',
        color: 'teal',
        access: 'private',
        language,
      } as const;
      return create(user, { ...defaults, ...(await changesFrom(body)), items: [] });
    },
  }),
  route({
    method: 'get',
    path: '/portals/{id}',
    summary: 'Read a report portal',
    access: 'signed-in',
    response: portalSchema,
    handle: async ({ params, user }) => present(await ownPortal(user, params.id)),
  }),
  route({
    method: 'patch',
    path: '/portals/{id}',
    summary: 'Change a report portal',
    access: 'signed-in',
    body: changeSchema,
    response: portalSchema,
    async handle({ params, body, user }) {
      const changes = await changesFrom(body, await ownPortal(user, params.id));
      return present(
        found(await Portals.findByIdAndUpdate(params.id, changes, { returnDocument: 'after' }).lean(), 'portal'),
      );
    },
  }),
  route({
    method: 'post',
    path: '/portals/{id}/copy',
    summary: 'Copy a report portal',
    access: 'signed-in',
    body: settingsSchema.pick({ name: true }),
    response: portalSchema,
    async handle({ params, body, user }) {
      const original = await ownPortal(user, params.id);
      for (const item of original.items) await requireSharing(user, item);
      return create(user, {
        ...original,
        ...body,
        items: original.items.map((item) => ({ ...item, id: newId(), sharedBy: user.id })),
      });
    },
  }),
  route({
    method: 'delete',
    path: '/portals/{id}',
    summary: 'Delete a report portal',
    access: 'signed-in',
    async handle({ params, user }) {
      await Portals.deleteOne({ _id: (await ownPortal(user, params.id))._id });
    },
  }),
];
