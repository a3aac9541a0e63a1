import { ResourcesServiceService } from '@canvass/contracts/platform/v1/resources';
import {
  found,
  invalidField,
  listOf,
  parseInput,
  PERMISSIONS,
  Problem,
  RESOURCE_TYPES,
  route,
} from '@canvass/platform';
import type { Permission, ResourceType } from '@canvass/platform';
import { z } from 'zod';
import { service } from '../context';
import { Manager } from '../users/delegation';
import { addGrants, describeGrants, grantId, Grants, grantSchema, resourceTypeSchema, showGrant } from './model';

const grantableOn = (type: ResourceType): readonly Permission[] => RESOURCE_TYPES[type].permissions;

async function requireHeld({ rights }: Manager, type: ResourceType, ids: string[], permissions: Permission[]) {
  const resources = await service.access.locate(type, ids);
  if (resources.length < new Set(ids).size) throw invalidField('resourceIds', `There is no such ${type}.`);
  for (const resource of resources) {
    const lacking = permissions.find((permission) => !rights.may(permission, resource));
    if (lacking)
      throw new Problem('forbidden', `You can grant or revoke only what you hold, and you lack ${lacking} there.`);
  }
  return resources;
}

export const grantRoutes = [
  route({
    method: 'get',
    path: '/grantable',
    summary: 'Find resources, with the permissions that you can grant on each',
    access: 'user-manager',
    query: z.object({ type: resourceTypeSchema, search: z.string().max(200).default('') }),
    response: listOf(grantSchema),
    async handle({ user, query: { type, search } }) {
      const { rights } = await Manager.of(user);
      const owner = service.client(RESOURCE_TYPES[type].owner, ResourcesServiceService);
      const { resources } = await owner.search({ type, text: search, within: rights.grants });
      const held = resources.map((resource) =>
        showGrant(
          resource,
          grantableOn(type).filter((permission) => rights.may(permission, resource)),
        ),
      );
      return { items: held.filter(({ permissions }) => permissions.length), next: null };
    },
  }),
  route({
    method: 'post',
    path: '/grants',
    summary: 'Grant permissions',
    access: 'user-manager',
    body: z.strictObject({
      userIds: z.array(z.string()).min(1).max(200),
      type: resourceTypeSchema,
      resourceIds: z.array(z.string()).min(1).max(50),
      permissions: z.array(z.enum(PERMISSIONS)).min(1).max(PERMISSIONS.length),
    }),
    async handle({ user, auditAs, body: { userIds, type, resourceIds, permissions } }) {
      const misfit = permissions.find((permission) => !grantableOn(type).includes(permission));
      if (misfit)
        throw invalidField('permissions', `On a ${type} there is no ${misfit}, only ${grantableOn(type).join(', ')}.`);
      const manager = await Manager.of(user);
      const members = await Promise.all(userIds.map((id) => manager.other(id)));
      const resources = await requireHeld(manager, type, resourceIds, permissions);
      const grants = resources.map(({ id }) => ({ type, id, permissions }));
      await service.db.transaction((session) => addGrants(userIds, grants, session));
      auditAs(`${permissions} · ${resources.map(({ name }) => name)} → ${members.map(({ login }) => login)}`);
    },
  }),
  route({
    method: 'get',
    path: '/users/{id}/grants',
    summary: "List a user's permissions",
    access: 'user-manager',
    response: listOf(grantSchema),
    handle: async ({ user, params }) => describeGrants((await (await Manager.of(user)).member(params.id))._id),
  }),
  route({
    method: 'delete',
    path: '/users/{id}/grants/{type}/{resourceId}',
    summary: 'Revoke permissions',
    access: 'user-manager',
    query: z.object({ permission: z.enum(PERMISSIONS).optional().describe('Every permission there, unless given') }),
    async handle({ user, params, query, auditAs }) {
      const { type } = parseInput(z.object({ type: resourceTypeSchema }), params);
      const manager = await Manager.of(user);
      const member = await manager.other(params.id);
      const _id = grantId(member._id, type, params.resourceId);
      const grant = found(await Grants.findById(_id).lean(), 'grant');
      const revoked = query.permission ? [query.permission] : (grant.permissions as Permission[]);
      const [resource] = await requireHeld(manager, type, [params.resourceId], revoked);
      await Grants.updateOne({ _id }, { $pullAll: { permissions: revoked } });
      await Grants.deleteOne({ _id, permissions: { $size: 0 } });
      auditAs(`${revoked} · ${resource!.name} → ${member.login}`);
    },
  }),
];
