import { findPage, found, invalidField, isDuplicateKey, listOf, newId, on, pageQuery, route } from '@canvass/platform';
import { z } from 'zod';
import { service } from '../context';
import { Grants } from '../grants/model';
import { Manager } from '../users/delegation';
import { Users } from '../users/model';
import { Groups, type StoredGroup } from './model';

const groupFields = z.strictObject({
  name: z.string().trim().min(1, 'Give the group a name.').max(200),
  description: z.string().max(2000).default(''),
});

const groupSchema = z
  .object({ id: z.string(), name: z.string(), description: z.string(), members: z.number() })
  .meta({ id: 'UserGroup' });

async function showGroup({ _id: id, name, description }: StoredGroup) {
  return { id, name, description, members: await Users.countDocuments({ groupIds: id }) };
}

async function store(group: StoredGroup) {
  await Groups.replaceOne({ _id: group._id }, group, { upsert: true }).catch((error: unknown) => {
    throw isDuplicateKey(error) ? invalidField('name', 'Another group has this name.', 'conflict') : error;
  });
  return showGroup(group);
}

export const groupRoutes = [
  route({
    method: 'get',
    path: '/groups',
    summary: 'List the groups that you administer',
    access: 'user-manager',
    query: pageQuery,
    response: listOf(groupSchema),
    async handle({ user, query }) {
      const filter = user.superuser ? {} : { _id: { $in: (await Manager.of(user)).groupIds } };
      const page = await findPage(Groups, filter, query, { by: 'name', unique: true });
      return { ...page, items: await Promise.all(page.items.map(showGroup)) };
    },
  }),
  route({
    method: 'post',
    path: '/groups',
    summary: 'Create a group',
    access: 'superuser',
    body: groupFields,
    response: groupSchema,
    status: 201,
    handle: ({ body }) => store({ _id: newId(), ...body }),
  }),
  route({
    method: 'get',
    path: '/groups/{id}',
    summary: 'Read a group',
    access: on('group', 'UGA'),
    response: groupSchema,
    handle: async ({ params }) => showGroup(found(await Groups.findById(params.id).lean(), 'group')),
  }),
  route({
    method: 'put',
    path: '/groups/{id}',
    summary: 'Change a group',
    access: on('group', 'ADMIN'),
    body: groupFields,
    response: groupSchema,
    handle: ({ params, body }) => store({ _id: params.id, ...body }),
  }),
  route({
    method: 'delete',
    path: '/groups/{id}',
    summary: 'Delete a group',
    access: on('group', 'ADMIN'),
    handle: ({ params: { id } }) =>
      service.db.transaction(async (session) => {
        await Groups.deleteOne({ _id: id }, { session });
        await Users.updateMany({ groupIds: id }, { $pull: { groupIds: id } }, { session });
        await Grants.deleteMany({ type: 'group', resourceId: id }, { session });
      }),
  }),
  route({
    method: 'post',
    path: '/groups/{id}/members',
    summary: 'Add members to a group',
    access: on('group', 'UGA'),
    body: z.strictObject({ userIds: z.array(z.string()).min(1).max(1000) }),
    async handle({ user, params, body }) {
      // Or a group administrator could take charge of anyone by adding them.
      const manager = await Manager.of(user);
      for (const id of body.userIds) await manager.member(id);
      await Users.updateMany({ _id: { $in: body.userIds } }, { $addToSet: { groupIds: params.id } });
    },
  }),
  route({
    method: 'delete',
    path: '/groups/{id}/members/{userId}',
    summary: 'Take a member out of a group',
    access: on('group', 'UGA'),
    async handle({ user, params }) {
      const member = await (await Manager.of(user)).member(params.userId);
      await Users.updateOne({ _id: member._id }, { $pull: { groupIds: params.id } });
    },
  }),
];
