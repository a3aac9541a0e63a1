import type { Grant } from '@canvass/contracts/identity/v1/identity';
import type { ResourceRef } from '@canvass/contracts/platform/v1/resources';

export const PERMISSIONS = ['ADMIN', 'R', 'M', 'Sr', 'Srv', 'Sra', 'Si', 'Mbl', 'Cf', 'Cs', 'Cl', 'UGA'] as const;
export type Permission = (typeof PERMISSIONS)[number];

/** Each kind of resource, with the service that owns it and what can be granted on it. */
export const RESOURCE_TYPES = {
  folder: { owner: 'authoring', permissions: ['ADMIN', 'R', 'M', 'Cf', 'Cs'] },
  survey: { owner: 'authoring', permissions: ['ADMIN', 'R', 'M', 'Mbl', 'Sr', 'Srv', 'Sra', 'Si'] },
  libraries: { owner: 'authoring', permissions: ['ADMIN', 'Cl'] },
  library: { owner: 'authoring', permissions: ['ADMIN', 'R', 'M'] },
  dropdown: { owner: 'authoring', permissions: ['ADMIN', 'R', 'M'] },
  header: { owner: 'authoring', permissions: ['ADMIN', 'R', 'M'] },
  footer: { owner: 'authoring', permissions: ['ADMIN', 'R', 'M'] },
  'invitee-list': { owner: 'invitations', permissions: ['ADMIN', 'R', 'M'] },
  group: { owner: 'identity', permissions: ['ADMIN', 'UGA'] },
} as const satisfies Record<string, { owner: string; permissions: Permission[] }>;

export type ResourceType = keyof typeof RESOURCE_TYPES;

/** The one folder that holds every question library. */
export const LIBRARY_FOLDER = { type: 'libraries', id: 'all' } as const;

const IMPLIED: Partial<Record<Permission, readonly Permission[]>> = { ADMIN: PERMISSIONS, M: ['Mbl'], Sra: ['Srv'] };

export interface Placed extends ResourceRef {
  ancestors?: ResourceRef[];
}

/** What one user may do. Grants add up, any grant lets its holder read, and only ADMIN reaches into folders. */
export class Rights {
  private readonly byResource: Map<string, string[]>;

  constructor(
    readonly superuser: boolean,
    readonly grants: Grant[],
  ) {
    this.byResource = new Map(grants.map((grant) => [`${grant.type}:${grant.id}`, grant.permissions]));
  }

  on(resource: Placed): Permission[] {
    const granted = ({ type, id }: ResourceRef) => (this.byResource.get(`${type}:${id}`) ?? []) as Permission[];
    if (this.superuser || resource.ancestors?.some((folder) => granted(folder).includes('ADMIN'))) {
      return [...PERMISSIONS];
    }
    return [...new Set(granted(resource).flatMap((held): Permission[] => [held, 'R', ...(IMPLIED[held] ?? [])]))];
  }

  /** True when the user holds at least one of the permissions. */
  may(permission: Permission | Permission[], resource: Placed): boolean {
    const held = this.on(resource);
    return [permission].flat().some((wanted) => held.includes(wanted));
  }

  get managesUsers(): boolean {
    return this.superuser || this.idsOf('group', 'UGA').length > 0;
  }

  /** The resources of a type with a grant of their own, for filtering lists. */
  idsOf(type: ResourceType, permission: Permission = 'R'): string[] {
    return this.grants.filter((grant) => grant.type === type && this.may(permission, grant)).map(({ id }) => id);
  }
}
