import { IdentityServiceService, type User } from '@canvass/contracts/identity/v1/identity';
import { ResourcesServiceService, type Resource } from '@canvass/contracts/platform/v1/resources';
import { found, Problem } from '../problem';
import type { Service } from '../service';
import { RESOURCE_TYPES, Rights, type Permission, type ResourceType } from './permissions';

type ResourceId = string | null | undefined;

export interface ResourceRule {
  type: ResourceType;
  permissions: Permission[];
  idFrom: string | ((params: Record<string, string>) => Promise<ResourceId>);
}

/** `signed-in` is for a user's own things, and for routes that filter or check by themselves. */
export type Access = 'public' | 'signed-in' | 'user-manager' | 'superuser' | ResourceRule;

/**
 * Needs one of the permissions on a resource. Its id is a path parameter, or is looked up from them:
 * `on('survey', 'Si', async ({ id }) => (await Invitations.findById(id).lean())?.surveyId)`.
 */
export function on(
  type: ResourceType,
  permission: Permission | Permission[],
  idFrom: ResourceRule['idFrom'] = 'id',
): ResourceRule {
  return { type, permissions: [permission].flat(), idFrom };
}

function refusal(type: ResourceType, permissions: Permission[]): Problem {
  return new Problem('forbidden', `This needs the permission ${permissions.join(' or ')} on the ${type}.`);
}

/** Asks on every request, so that a revoked grant takes effect at once on every replica. */
export class Authorizer {
  constructor(private readonly service: Service) {}

  async rightsOf(user: Pick<User, 'id' | 'superuser'>): Promise<Rights> {
    if (user.superuser) return new Rights(true, []);
    return new Rights(false, (await this.identity.getGrants({ userId: user.id })).grants);
  }

  async locate(type: ResourceType, ids: string[]): Promise<Resource[]> {
    const owner = this.service.client(RESOURCE_TYPES[type].owner, ResourcesServiceService);
    return (await owner.locate({ resources: ids.map((id) => ({ type, id })) })).resources;
  }

  /** Returns the resource, or throws 403 or 404. */
  require(user: User, type: ResourceType, permission: Permission | Permission[], id: string): Promise<Resource> {
    return this.enforce(
      user,
      on(type, permission, async () => id),
      {},
    );
  }

  async enforce(user: User, rule: ResourceRule, params: Record<string, string>): Promise<Resource> {
    const { type, permissions, idFrom } = rule;
    const rights = await this.rightsOf(user);
    if (!rights.superuser && !rights.grants.length) throw refusal(type, permissions);
    const id = typeof idFrom === 'string' ? params[idFrom] : found(await idFrom(params), 'item');
    const resource = found((await this.locate(type, [id!]))[0], type);
    if (!rights.may(permissions, resource)) throw refusal(type, permissions);
    return resource;
  }

  /** Whoever makes a resource administers it. */
  async grantOwnership(user: Pick<User, 'id'>, type: ResourceType, id: string): Promise<void> {
    await this.identity.grantOwnership({ userId: user.id, resource: { type, id } });
  }

  private get identity() {
    return this.service.client('identity', IdentityServiceService);
  }
}
