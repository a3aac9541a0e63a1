import type { Grant } from '@canvass/contracts/identity/v1/identity';
import type { Resource } from '@canvass/contracts/platform/v1/resources';
import { PERMISSIONS, RESOURCE_TYPES, type Permission, type ResourceType } from '@canvass/platform';
import type { ClientSession } from 'mongoose';
import { z } from 'zod';
import { service } from '../context';

interface StoredGrant {
  _id: string;
  userId: string;
  type: string;
  resourceId: string;
  permissions: string[];
}

export const Grants = service.db.model<StoredGrant>('grants', [{ userId: 1 }, { type: 1, resourceId: 1 }]);

export const resourceTypeSchema = z.enum(Object.keys(RESOURCE_TYPES) as ResourceType[]);

export const grantSchema = z
  .object({
    type: resourceTypeSchema,
    id: z.string(),
    name: z.string(),
    place: z.string(),
    permissions: z.array(z.enum(PERMISSIONS)),
  })
  .meta({ id: 'Grant' });

export const grantId = (userId: string, type: string, resourceId: string) => `${userId}:${type}:${resourceId}`;

export async function grantsOf(userId: string): Promise<Grant[]> {
  const grants = await Grants.find({ userId }).lean();
  return grants.map(({ type, resourceId, permissions }) => ({ type, id: resourceId, permissions }));
}

export async function addGrants(userIds: string[], grants: Grant[], session?: ClientSession): Promise<void> {
  const writes = userIds.flatMap((userId) =>
    grants.map(({ type, id: resourceId, permissions }) => ({
      updateOne: {
        filter: { _id: grantId(userId, type, resourceId) },
        update: { $set: { userId, type, resourceId }, $addToSet: { permissions: { $each: permissions } } },
        upsert: true,
      },
    })),
  );
  await Grants.bulkWrite(writes, { session });
}

/** Each grant with its resource as the owner describes it. Grants on what is gone are left out. */
export async function withResources(grants: Grant[]): Promise<{ resource: Resource; permissions: string[] }[]> {
  const located = [];
  for (const type of new Set(grants.map((grant) => grant.type as ResourceType))) {
    const held = new Map(grants.filter((grant) => grant.type === type).map((grant) => [grant.id, grant.permissions]));
    const resources = await service.access.locate(type, [...held.keys()]);
    located.push(...resources.map((resource) => ({ resource, permissions: held.get(resource.id)! })));
  }
  return located;
}

export function showGrant({ type, id, name, place }: Resource, permissions: string[]): z.output<typeof grantSchema> {
  const inOrder: Permission[] = PERMISSIONS.filter((permission) => permissions.includes(permission));
  return { type: type as ResourceType, id, name, place, permissions: inOrder };
}

export async function describeGrants(userId: string) {
  const located = await withResources(await grantsOf(userId));
  return { items: located.map(({ resource, permissions }) => showGrant(resource, permissions)), next: null };
}
