import { UserChanged } from '@canvass/contracts/identity/v1/identity';
import { invalidField, isDuplicateKey, newId, type User } from '@canvass/platform';
import type { ClientSession } from 'mongoose';
import { z } from 'zod';
import { service } from '../context';
import { readSettings } from '../setup/settings';
import { hashPassword } from '@canvass/platform/passwords';

export const preferencesSchema = z.strictObject({
  warnings: z.boolean(),
  information: z.boolean(),
  confirmations: z.enum(['none', 'dialog', 'inline']),
});

export interface StoredUser extends Omit<User, 'id'> {
  _id: string;
  /** The login in lower case, by which users are found and sorted. */
  loginKey: string;
  /** Empty for a user who signs in only through a provider. */
  passwordHash: string;
  disabled: boolean;
  groupIds: string[];
  preferences: z.output<typeof preferencesSchema>;
  createdAt: Date;
  lastSeenAt?: Date;
  totp?: { sealedSecret: string; confirmed: boolean; lastStep: number; recoveryHashes: string[] };
  providerSubject?: string;
}

export const Users = service.db.model<StoredUser>('users', [
  [{ loginKey: 1 }, { unique: true }],
  [{ providerSubject: 1 }, { unique: true, sparse: true }],
  { email: 1 },
  { groupIds: 1, loginKey: 1 },
  { lastSeenAt: 1 },
]);

export const ONLINE_MS = 5 * 60_000;

export const loginKeyOf = (login: string) => login.trim().normalize('NFKC').toLowerCase();

export function toIdentity({ _id, login, name, email, language, timeZone, superuser }: StoredUser): User {
  return { id: _id, login, name, email, language, timeZone, superuser };
}

export function announce(user: StoredUser, change: string, session?: ClientSession): Promise<void> {
  return service.events.record(UserChanged, { userId: user._id, login: user.login, change }, session);
}

export async function createUser({ password, ...given }: Partial<StoredUser> & { login: string; password?: string }) {
  const user: StoredUser = {
    _id: newId(),
    loginKey: loginKeyOf(given.login),
    name: '',
    email: '',
    timeZone: 'UTC',
    superuser: false,
    disabled: false,
    groupIds: [],
    preferences: { warnings: true, information: true, confirmations: 'inline' },
    createdAt: new Date(),
    ...given,
    language: given.language ?? (await readSettings()).defaultLanguage,
    passwordHash: password ? await hashPassword(password) : '',
  };
  try {
    await service.db.transaction(async (session) => {
      await Users.insertMany([user], { session, lean: true });
      await announce(user, 'created', session);
    });
  } catch (error) {
    throw isDuplicateKey(error) ? invalidField('login', 'Another user has this login name.', 'conflict') : error;
  }
  return user;
}
