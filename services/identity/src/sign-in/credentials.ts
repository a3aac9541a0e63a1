import type { AuthenticateResponse } from '@canvass/contracts/identity/v1/identity';
import { hashSecret, newOrderedId, newSecret, SESSION_COOKIE, type ServiceEnv } from '@canvass/platform';
import type { Context } from 'hono';
import { setCookie } from 'hono/cookie';
import { service } from '../context';
import { toIdentity, Users } from '../users/model';

export interface Credential {
  _id: string;
  hash: string;
  userId: string;
  kind: 'session' | 'token' | 'reset';
  name: string;
  createdAt: Date;
  expiresAt: Date;
  lastUsedAt?: Date;
}

/** Sessions, API tokens and password reset links. Only a hash of each secret is kept. */
export const Credentials = service.db.model<Credential>('credentials', [
  [{ hash: 1 }, { unique: true }],
  [{ expiresAt: 1 }, { expireAfterSeconds: 0 }],
  { userId: 1, kind: 1, _id: 1 },
]);

export const HOUR_MS = 3_600_000;
const SESSION_IDLE_MS = 12 * HOUR_MS;
const SESSION_LONGEST_MS = 30 * 24 * HOUR_MS;
const NOTE_USE_MS = 60_000;

export async function issue(userId: string, kind: Credential['kind'], lifetimeMs: number, name = '') {
  const secret = kind === 'token' ? `cvs_${newSecret()}` : newSecret();
  const [createdAt, expiresAt] = [new Date(), new Date(Date.now() + lifetimeMs)];
  const credential: Credential = {
    _id: newOrderedId(),
    hash: hashSecret(secret),
    userId,
    kind,
    name,
    createdAt,
    expiresAt,
  };
  await Credentials.insertMany([credential], { lean: true });
  return { secret, credential };
}

export async function startSession(c: Context<ServiceEnv>, userId: string): Promise<void> {
  const { secret } = await issue(userId, 'session', SESSION_IDLE_MS);
  const maxAge = SESSION_LONGEST_MS / 1000;
  setCookie(c, SESSION_COOKIE, secret, { httpOnly: true, sameSite: 'Lax', secure: c.var.caller.secure, maxAge });
}

export async function authenticate(secret: string): Promise<AuthenticateResponse> {
  const now = new Date();
  const usable = { hash: hashSecret(secret), kind: { $ne: 'reset' as const }, expiresAt: { $gt: now } };
  const credential = await Credentials.findOne(usable).lean();
  const user = credential && (await Users.findOne({ _id: credential.userId, disabled: false }).lean());
  if (!user) return { user: undefined, credentialId: '' };
  if (now.getTime() - (credential.lastUsedAt?.getTime() ?? 0) > NOTE_USE_MS) {
    const renewed = Math.min(now.getTime() + SESSION_IDLE_MS, credential.createdAt.getTime() + SESSION_LONGEST_MS);
    const expiresAt = credential.kind === 'session' ? new Date(renewed) : credential.expiresAt;
    await Promise.all([
      Credentials.updateOne({ _id: credential._id }, { lastUsedAt: now, expiresAt }),
      Users.updateOne({ _id: user._id }, { lastSeenAt: now }),
    ]);
  }
  return { user: toIdentity(user), credentialId: credential._id };
}
