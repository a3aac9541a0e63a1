import { found, Problem, type Permission, type Rights, type User } from '@canvass/platform';
import type { QueryFilter } from 'mongoose';
import { service } from '../context';
import { grantsOf, withResources } from '../grants/model';
import { Users, type StoredUser } from './model';

/** What an administrator of users may reach: everyone, or the members of their groups who are no superusers. */
export class Manager {
  private constructor(
    readonly user: User,
    readonly rights: Rights,
  ) {}

  static async of(user: User): Promise<Manager> {
    const manager = new Manager(user, await service.access.rightsOf(user));
    if (user.superuser || manager.groupIds.length) return manager;
    throw new Problem('forbidden', 'Only a superuser or a group administrator may manage users.');
  }

  get groupIds(): string[] {
    return this.rights.idsOf('group', 'UGA');
  }

  get reach(): QueryFilter<StoredUser> {
    return this.user.superuser ? {} : { groupIds: { $in: this.groupIds }, superuser: false };
  }

  runsGroup(id: string): boolean {
    return this.user.superuser || this.groupIds.includes(id);
  }

  async member(id: string): Promise<StoredUser> {
    const member = found(await Users.findById(id).lean(), 'user');
    if (this.user.superuser || (!member.superuser && member.groupIds.some((group) => this.runsGroup(group))))
      return member;
    throw new Problem('forbidden', 'You manage only the members of your own groups.');
  }

  /** For what nobody may do to their own account. */
  async other(id: string): Promise<StoredUser> {
    if (id !== this.user.id) return this.member(id);
    throw new Problem('forbidden', 'Another administrator has to do this to your account.', { code: 'own-account' });
  }

  /** Whoever can set a member's password or address can sign in as them, and must gain nothing by it. */
  async requireNoGainFrom(member: StoredUser): Promise<void> {
    if (this.user.superuser) return;
    for (const { resource, permissions } of await withResources(await grantsOf(member._id))) {
      if (!permissions.every((permission) => this.rights.may(permission as Permission, resource))) {
        throw new Problem(
          'forbidden',
          'This user holds permissions that you do not. Ask a superuser to change how they sign in.',
        );
      }
    }
  }
}

/** Two superusers who remove each other at the same moment must not both succeed. */
export function keepingASuperuser<T>(leaving: StoredUser, change: () => Promise<T>): Promise<T> {
  if (!leaving.superuser) return change();
  return service.leases.await('superusers', async () => {
    if (await Users.exists({ superuser: true, disabled: false, _id: { $ne: leaving._id } })) return change();
    throw new Problem('conflict', 'This is the last superuser.', { code: 'last-superuser' });
  });
}
