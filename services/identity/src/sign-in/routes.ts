import { findPage, found, listOf, pageQuery, Problem, route, SESSION_COOKIE } from '@canvass/platform';
import { deleteCookie } from 'hono/cookie';
import { z } from 'zod';
import { readSettings } from '../setup/settings';
import { Users } from '../users/model';
import { checkSignIn, signInFields } from './check';
import { Credentials, HOUR_MS, issue, startSession, type Credential } from './credentials';

const tokenFields = z.strictObject({
  name: z.string().trim().min(1).max(100).default('API token'),
  expiresInDays: z.number().int().min(1).max(3650).default(365),
});

const tokenSchema = z.object({
  id: z.string(),
  name: z.string(),
  createdAt: z.date(),
  expiresAt: z.date(),
  lastUsedAt: z.date().nullable(),
});
const newTokenSchema = tokenSchema.extend({ token: z.string() });

function showToken({ _id: id, name, createdAt, expiresAt, lastUsedAt }: Credential) {
  return { id, name, createdAt, expiresAt, lastUsedAt: lastUsedAt ?? null };
}

async function newToken(userId: string, { name, expiresInDays }: z.output<typeof tokenFields>) {
  const { secret, credential } = await issue(userId, 'token', expiresInDays * 24 * HOUR_MS, name);
  return { ...showToken(credential), token: secret };
}

export const signInRoutes = [
  route({
    method: 'get',
    path: '/sign-in-options',
    summary: 'Tell how one can sign in here',
    access: 'public',
    response: z.object({ language: z.string(), provider: z.string().nullable() }),
    async handle() {
      const { defaultLanguage, provider } = await readSettings();
      return { language: defaultLanguage, provider: provider?.label ?? null };
    },
  }),
  route({
    method: 'post',
    path: '/sessions',
    summary: 'Sign in with a cookie',
    access: 'public',
    body: signInFields,
    async handle({ body, c }) {
      // Another site's form could otherwise sign a visitor in to an account of its choosing.
      if (!c.req.header('x-canvass-request')) {
        throw new Problem('forbidden', 'Signing in needs the header X-Canvass-Request.', { code: 'csrf' });
      }
      await startSession(c, (await checkSignIn(body, c.var.caller.address))._id);
    },
  }),
  route({
    method: 'delete',
    path: '/sessions/current',
    summary: 'Sign out',
    access: 'signed-in',
    audit: false,
    async handle({ c, user }) {
      await Credentials.deleteOne({ _id: c.var.caller.credentialId!, kind: 'session' });
      await Users.updateOne({ _id: user.id }, { $unset: { lastSeenAt: 1 } });
      deleteCookie(c, SESSION_COOKIE);
    },
  }),
  route({
    method: 'delete',
    path: '/sessions',
    summary: 'Sign out everywhere',
    access: 'signed-in',
    async handle({ c, user }) {
      await Credentials.deleteMany({ userId: user.id, kind: 'session' });
      deleteCookie(c, SESSION_COOKIE);
    },
  }),
  route({
    method: 'post',
    path: '/tokens',
    summary: 'Get an API token with a password',
    access: 'public',
    body: signInFields.extend(tokenFields.shape),
    response: newTokenSchema,
    status: 201,
    handle: async ({ body, c }) => newToken((await checkSignIn(body, c.var.caller.address))._id, body),
  }),
  route({
    method: 'post',
    path: '/me/tokens',
    summary: 'Create an API token',
    access: 'signed-in',
    body: tokenFields,
    response: newTokenSchema,
    status: 201,
    async handle({ body, user, c }) {
      if (!(await Credentials.exists({ _id: c.var.caller.credentialId!, kind: 'session' }))) {
        throw new Problem('forbidden', 'A token cannot make another, or it would never expire. Use POST /tokens.');
      }
      return newToken(user.id, body);
    },
  }),
  route({
    method: 'get',
    path: '/me/tokens',
    summary: 'List your API tokens',
    access: 'signed-in',
    query: pageQuery,
    response: listOf(tokenSchema),
    async handle({ user, query }) {
      const page = await findPage(Credentials, { userId: user.id, kind: 'token' }, query, { descending: true });
      return { ...page, items: page.items.map(showToken) };
    },
  }),
  route({
    method: 'delete',
    path: '/me/tokens/{id}',
    summary: 'Revoke an API token',
    access: 'signed-in',
    async handle({ user, params, auditAs }) {
      const token = await Credentials.findOneAndDelete({ _id: params.id, userId: user.id, kind: 'token' }).lean();
      auditAs(found(token, 'token').name);
    },
  }),
];
