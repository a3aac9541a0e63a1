import { hashSecret, Problem, type ServiceEnv } from '@canvass/platform';
import { verify } from '@node-rs/argon2';
import type { Context } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';
import { service } from '../context';
import type { StoredPortal } from '../portals/model';

const PASS = 'canvass_portal';
const PASS_SECONDS = 12 * 3600;
const FROM_ONE_ADDRESS = { limit: 10, windowSeconds: 600 };

/** A pass names the password that it was given for, so a new password ends every pass. */
const passFor = ({ _id, passwordHash }: StoredPortal) => hashSecret(`${_id} ${passwordHash}`);

/** False when the visitor has yet to give the password. Throws when no password would help. */
export function hasEntry(c: Context<ServiceEnv>, portal: StoredPortal): boolean {
  const { user } = c.var.caller;
  if (portal.access === 'public' || user?.superuser || user?.id === portal.ownerId) return true;
  if (portal.access === 'password') return service.keys.verify<string>(PASS, getCookie(c, PASS)) === passFor(portal);
  throw new Problem(
    user ? 'forbidden' : 'unauthenticated',
    'This portal is private. Only its owner can open it, after signing in.',
  );
}

export async function tryPassword(c: Context<ServiceEnv>, portal: StoredPortal, password: string): Promise<boolean> {
  const { address, secure } = c.var.caller;
  const attempts = `${portal._id} ${address}`;
  await service.throttle.count(attempts, FROM_ONE_ADDRESS);
  if (!portal.passwordHash || !(await verify(portal.passwordHash, password))) return false;
  await service.throttle.forgive(attempts);
  const cookie = { path: `/portals/${portal._id}`, httpOnly: true, sameSite: 'Lax', secure } as const;
  setCookie(c, PASS, service.keys.sign(PASS, passFor(portal), PASS_SECONDS), cookie);
  return true;
}
