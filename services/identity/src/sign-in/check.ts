import { commaList, invalidField, Problem, readEnvironment } from '@canvass/platform';
import { z } from 'zod';
import { recordSignIn } from '../audit/model';
import { plugins, service } from '../context';
import { announce, createUser, loginKeyOf, Users, type StoredUser } from '../users/model';
import { passwordMatches } from '@canvass/platform/passwords';
import { loginSchema } from '../users/schemas';
import { spendCode } from './totp';

export const signInFields = z.strictObject({
  login: z.string().min(1).max(254),
  password: z.string().min(1).max(1024),
  code: z.string().max(40).optional().describe('A one-time or recovery code, for a user with two-step sign-in'),
});

const QUARTER_HOUR = 900;

/** Tight for one guesser, and looser for the account as a whole, so that a stranger cannot easily lock its owner out. */
const limitsFor = (loginKey: string, address: string) => [
  { key: `sign-in-from ${address}`, limit: 300 },
  { key: `sign-in ${address} ${loginKey}`, limit: 10 },
  { key: `sign-in-as ${loginKey}`, limit: 50 },
];

const environment = z.object({ CANVASS_LOCAL_LOGINS: commaList });

/** A plugin's login provider replaces the stored password, except for the logins that the operator keeps local. */
async function checkPassword(login: string, password: string) {
  const loginKey = loginKeyOf(login);
  const user = await Users.findOne({ loginKey }).lean();
  const isLocal = readEnvironment(environment).CANVASS_LOCAL_LOGINS.map(loginKeyOf).includes(loginKey);
  const verdict = isLocal ? undefined : await plugins.checkLogin(login, password);
  if (!verdict) return { user, accepted: await passwordMatches(user?.passwordHash, password) };
  const { accepted, create, name, email } = verdict;
  const isNew = accepted && create && !user && loginSchema.safeParse(login).success;
  return { accepted, user: isNew ? await createUser({ login: login.trim(), name, email: email.toLowerCase() }) : user };
}

export async function checkSignIn({ login, password, code }: z.output<typeof signInFields>, address: string) {
  const loginKey = loginKeyOf(login);
  const limits = limitsFor(loginKey, address);
  for (const { key, limit } of limits) await service.throttle.count(key, { limit, windowSeconds: QUARTER_HOUR });
  const forgive = () => Promise.all(limits.map(({ key }) => service.throttle.forgive(key)));

  const { user, accepted } = await checkPassword(login, password);
  const refuse = async (detail: string) => {
    // What was typed for an unknown login is often a password, so it is not recorded.
    if (user) await recordSignIn(user, 'Fail to sign in', address);
    return new Problem('wrong-credentials', detail);
  };
  if (!accepted || !user || user.disabled) {
    throw await refuse('The login name or the password is wrong.');
  }
  if (user.totp?.confirmed) {
    if (!code) {
      await forgive();
      throw new Problem('second-factor-required', 'Enter the code from your authenticator app, or a recovery code.');
    }
    if (!(await spendCode(user, code))) throw await refuse('The code is wrong or has been used.');
  }
  await Promise.all([forgive(), noteSignIn(user, address)]);
  return user;
}

export async function noteSignIn(user: StoredUser, address: string): Promise<void> {
  await Promise.all([recordSignIn(user, 'Sign in', address), announce(user, 'signed-in')]);
}

/** Someone at an unlocked screen must not be able to take the account over. */
export async function confirmPassword(user: StoredUser, password: string | undefined): Promise<void> {
  if (!user.passwordHash) return;
  const key = `confirm ${user._id}`;
  await service.throttle.count(key, { limit: 10, windowSeconds: QUARTER_HOUR });
  if (!(await checkPassword(user.login, password ?? '')).accepted) {
    throw invalidField('currentPassword', 'This is not your current password.');
  }
  await service.throttle.forgive(key);
}
