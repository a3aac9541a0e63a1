import { ResourceDeleted } from '@canvass/contracts/platform/v1/resources';
import { findPage, flatResources, listOf, newId, on, pageQuery, route } from '@canvass/platform';
import { z } from 'zod';
import { service } from '../context';
import { nameSchema } from '../invitations/schemas';
import { exclusively, Invitees } from '../invitees/model';
import { inviteeRoutes } from '../invitees/routes';

const TYPE = 'invitee-list';

interface InviteeList {
  _id: string;
  name: string;
}

const Lists = service.db.model<InviteeList>('lists', [{ name: 1, _id: 1 }]);

const listSchema = z.object({ id: z.string(), name: z.string(), invitees: z.number(), editable: z.boolean() });
const listFields = z.strictObject({ name: nameSchema });

async function show({ _id: id, name }: InviteeList, editable: boolean) {
  return { id, name, editable, invitees: await Invitees.countDocuments({ ownerId: id }) };
}

export const listResources = flatResources(TYPE, Lists);

export const listRoutes = [
  route({
    method: 'get',
    path: '/invitee-lists',
    summary: 'List the invitee lists that you may read',
    access: 'signed-in',
    query: pageQuery,
    response: listOf(listSchema),
    async handle({ user, query }) {
      const rights = await service.access.rightsOf(user);
      const page = await findPage(Lists, user.superuser ? {} : { _id: { $in: rights.idsOf(TYPE) } }, query, {
        by: 'name',
      });
      return {
        ...page,
        items: await Promise.all(page.items.map((list) => show(list, rights.may('M', { type: TYPE, id: list._id })))),
      };
    },
  }),
  route({
    method: 'post',
    path: '/invitee-lists',
    summary: 'Create an invitee list',
    access: 'signed-in',
    body: listFields,
    response: listSchema,
    status: 201,
    async handle({ user, body }) {
      const list = { _id: newId(), ...body };
      await service.access.grantOwnership(user, TYPE, list._id);
      await Lists.insertMany([list], { lean: true });
      return show(list, true);
    },
  }),
  route({
    method: 'get',
    path: '/invitee-lists/{id}',
    summary: 'Read an invitee list',
    access: on(TYPE, 'R'),
    response: listSchema,
    handle: async ({ resource, user }) =>
      show({ _id: resource.id, name: resource.name }, (await service.access.rightsOf(user)).may('M', resource)),
  }),
  route({
    method: 'patch',
    path: '/invitee-lists/{id}',
    summary: 'Rename an invitee list',
    access: on(TYPE, 'M'),
    body: listFields,
    handle: async ({ params, body }) => void (await Lists.updateOne({ _id: params.id }, body)),
  }),
  route({
    method: 'delete',
    path: '/invitee-lists/{id}',
    summary: 'Delete an invitee list',
    access: on(TYPE, 'ADMIN'),
    handle: ({ params: { id } }) =>
      exclusively(id, async () => {
        await Invitees.deleteMany({ ownerId: id });
        await service.db.transaction(async (session) => {
          await Lists.deleteOne({ _id: id }, { session });
          await service.events.record(ResourceDeleted, { type: TYPE, id }, session);
        });
      }),
  }),
  ...inviteeRoutes({
    root: '/invitee-lists/{id}',
    noun: 'a list',
    read: on(TYPE, 'R'),
    change: on(TYPE, 'M'),
    ownerOf: async (id) => ({ id }),
  }),
];
