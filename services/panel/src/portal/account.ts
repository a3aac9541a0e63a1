import { invalidField, isDuplicateKey, Problem, type ServiceEnv } from '@canvass/platform';
import { hashPassword, passwordMatches, passwordSchema } from '@canvass/platform/passwords';
import { isEmail } from '@canvass/tables';
import type { Context } from 'hono';
import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import { z } from 'zod';
import { service } from '../context';
import type { Panel } from '../design/model';
import { changePanelist, emailKeyOf, newPanelist, Panelists, type Panelist } from '../panelists/model';
import { limitMail, mailLink, VERIFY_SECONDS, type MailedLink } from './mails';

type RequestContext = Context<ServiceEnv>;

const SESSION = 'panel-session';
const SESSION_SECONDS = 14 * 86_400;
const cookieOf = (panelId: string) => `canvass_panel_${panelId}`;

export const emailField = z.string().trim().refine(isEmail, 'This is not an email address.').transform(emailKeyOf);
export const nameField = z.string().trim().min(1, 'Write your name.').max(255);
export const registrationSchema = z.strictObject({ name: nameField, email: emailField, password: passwordSchema });

export function startSession(c: RequestContext, { _id, panelId, epoch }: Panelist): void {
  const options = { httpOnly: true, sameSite: 'Lax', secure: c.var.caller.secure, maxAge: SESSION_SECONDS } as const;
  setCookie(c, cookieOf(panelId), service.keys.sign(SESSION, [_id, epoch], SESSION_SECONDS), options);
}

export const endSession = (c: RequestContext, panelId: string) => void deleteCookie(c, cookieOf(panelId));

export async function whoIsSignedIn(c: RequestContext, panelId: string): Promise<Panelist | null> {
  const [_id, epoch] = service.keys.verify<[string, number]>(SESSION, getCookie(c)[cookieOf(panelId)]) ?? [];
  return _id ? Panelists.findOne({ _id, panelId, epoch }).lean() : null;
}

export async function signedIn(c: RequestContext, panelId: string): Promise<Panelist> {
  const panelist = await whoIsSignedIn(c, panelId);
  if (!panelist) throw new Problem('unauthenticated', 'Sign in to the panel.');
  if (c.req.method !== 'GET' && !c.req.header('x-canvass-request')) {
    throw new Problem('forbidden', 'A change made with a cookie needs the header X-Canvass-Request.', { code: 'csrf' });
  }
  return panelist;
}

/** Does the same work, and gives the same reply, whether or not the address is known. */
export async function register(
  panel: Panel,
  { name, email, password }: z.output<typeof registrationSchema>,
  from: string,
) {
  if (panel.closed) throw new Problem('forbidden', 'This panel takes no new members.', { code: 'panel-closed' });
  await limitMail(panel, email, from);
  const passwordHash = await hashPassword(password);
  const lapsesAt = new Date(Date.now() + VERIFY_SECONDS * 1000);
  const { epoch: _epoch, ...blank } = newPanelist({ panelId: panel._id, email, name, status: 'unverified' });
  const { name: _name, passwordHash: _hash, ...$setOnInsert } = blank;
  // Registering again replaces an unverified attempt and ends its link, so nobody can plant a password on an address.
  const update = { $set: { name, passwordHash, lapsesAt }, $inc: { epoch: 1 }, $setOnInsert };
  const applicant = await Panelists.findOneAndUpdate({ panelId: panel._id, email, status: 'unverified' }, update, {
    upsert: true,
    returnDocument: 'after',
  })
    .lean()
    .catch((error: unknown) => {
      if (!isDuplicateKey(error)) throw error;
    });
  const panelist = applicant ?? (await Panelists.findOne({ panelId: panel._id, email }).lean());
  if (panelist) await mailLink(panel, panelist, applicant ? 'verify' : 'known', email);
}

export async function checkPassword(panelId: string, email: string, password: string, from: string): Promise<Panelist> {
  const keys = { [`sign-in from ${from}`]: 1000, [`sign-in ${panelId} ${emailKeyOf(email)}`]: 10 };
  for (const [key, limit] of Object.entries(keys)) await service.throttle.count(key, { limit, windowSeconds: 900 });
  const panelist = await Panelists.findOne({ panelId, email: emailKeyOf(email), status: { $ne: 'unverified' } }).lean();
  if (!(await passwordMatches(panelist?.passwordHash, password)) || !panelist) {
    throw new Problem(
      'wrong-credentials',
      'The address or the password is wrong, or the address is not confirmed yet.',
    );
  }
  await Promise.all(Object.keys(keys).map((key) => service.throttle.forgive(key)));
  return panelist;
}

/** Uses up a mailed link. Following one shows that the address is theirs, and for a newcomer it is their consent. */
export async function followLink(
  panel: Panel,
  action: 'verify' | 'reset',
  token: string,
  password?: string,
): Promise<Panelist> {
  const stale = () => invalidField('token', 'This link has been used or is too old. Ask for a new one.');
  const link = service.keys.verify<MailedLink>(`panel-${action}`, token);
  const panelist = link && (await Panelists.findOne({ _id: link.id, epoch: link.epoch, panelId: panel._id }).lean());
  if (!panelist) throw stale();
  const joins = panelist.status === 'unverified';
  return changePanelist(panelist._id, {
    $set: {
      email: link.email,
      epoch: link.epoch + 1,
      ...(password && { passwordHash: await hashPassword(password) }),
      ...(joins && { status: 'active', consents: [{ at: new Date(), text: panel.consentText }] }),
    },
    $unset: { lapsesAt: 1 },
  }).catch((error: unknown) => {
    throw isDuplicateKey(error) ? stale() : error;
  });
}
