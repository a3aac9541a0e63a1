import { found, invalidField, listOf, Problem, route, type User } from '@canvass/platform';
import { renderSVG } from 'uqr';
import { z } from 'zod';
import { service } from '../context';
import { describeGrants, grantSchema } from '../grants/model';
import { confirmPassword } from '../sign-in/check';
import { Credentials } from '../sign-in/credentials';
import { beginTotp, issueRecoveryCodes, spendCode } from '../sign-in/totp';
import { announce, preferencesSchema, Users } from '../users/model';
import { hashPassword, passwordSchema } from '@canvass/platform/passwords';
import { profileFields, showUser, userSchema } from '../users/schemas';

const profileSchema = userSchema
  .extend({ managesUsers: z.boolean(), hasPassword: z.boolean(), preferences: preferencesSchema })
  .meta({ id: 'Profile' });

const confirmation = z.strictObject({ currentPassword: z.string().max(1024).optional() });

const stored = async ({ id }: User) => found(await Users.findById(id).lean(), 'user');

async function showProfile(user: User) {
  const [me, rights] = await Promise.all([stored(user), service.access.rightsOf(user)]);
  const { preferences, passwordHash } = me;
  return { ...showUser(me), managesUsers: rights.managesUsers, hasPassword: Boolean(passwordHash), preferences };
}

export const profileRoutes = [
  route({
    method: 'get',
    path: '/sessions/current',
    summary: 'Ask who is signed in, without an error if nobody is',
    access: 'public',
    response: z.object({ user: profileSchema.optional() }),
    handle: async ({ user }) => ({ user: user && (await showProfile(user)) }),
  }),
  route({
    method: 'get',
    path: '/me',
    summary: 'Read your profile',
    access: 'signed-in',
    response: profileSchema,
    handle: ({ user }) => showProfile(user),
  }),
  route({
    method: 'patch',
    path: '/me',
    summary: 'Change your profile',
    access: 'signed-in',
    body: profileFields
      .extend({ preferences: preferencesSchema, password: passwordSchema, ...confirmation.shape })
      .partial(),
    response: profileSchema,
    async handle({ user, c, body: { password, currentPassword, ...fields } }) {
      const me = await stored(user);
      if (password || (fields.email ?? me.email) !== me.email) await confirmPassword(me, currentPassword);
      const $set = { ...fields, ...(password && { passwordHash: await hashPassword(password) }) };
      await service.db.transaction(async (session) => {
        await Users.updateOne({ _id: me._id }, { $set }, { session });
        const elsewhere = { userId: me._id, kind: { $ne: 'token' as const }, _id: { $ne: c.var.caller.credentialId! } };
        if (password) await Credentials.deleteMany(elsewhere, { session });
        await announce(me, 'updated', session);
      });
      return showProfile(user);
    },
  }),
  route({
    method: 'get',
    path: '/me/grants',
    summary: 'List your permissions',
    access: 'signed-in',
    response: listOf(grantSchema),
    handle: ({ user }) => describeGrants(user.id),
  }),
  route({
    method: 'post',
    path: '/me/totp',
    summary: 'Begin to set up two-step sign-in',
    access: 'signed-in',
    body: confirmation,
    response: z.object({
      secret: z.string(),
      uri: z.string(),
      qrCode: z.string().describe('An image as a data address'),
    }),
    async handle({ user, body }) {
      const me = await stored(user);
      if (me.totp?.confirmed) throw new Problem('conflict', 'Two-step sign-in is on already. Turn it off first.');
      await confirmPassword(me, body.currentPassword);
      const { secret, uri } = await beginTotp(me);
      return { secret, uri, qrCode: `data:image/svg+xml;base64,${btoa(renderSVG(uri, { border: 2 }))}` };
    },
  }),
  route({
    method: 'post',
    path: '/me/totp/confirm',
    summary: 'Turn two-step sign-in on, or renew its recovery codes',
    access: 'signed-in',
    body: z.strictObject({ code: z.string().max(40) }),
    response: z.object({ recoveryCodes: z.array(z.string()) }),
    async handle({ user, body }) {
      const me = await stored(user);
      await service.throttle.count(`totp ${me._id}`, { limit: 10, windowSeconds: 900 });
      if (!(await spendCode(me, body.code))) throw invalidField('code', 'The code is wrong or has been used.');
      return { recoveryCodes: await issueRecoveryCodes(me) };
    },
  }),
  route({
    method: 'post',
    path: '/me/totp/disable',
    summary: 'Turn two-step sign-in off',
    access: 'signed-in',
    body: confirmation,
    async handle({ user, body }) {
      await confirmPassword(await stored(user), body.currentPassword);
      await Users.updateOne({ _id: user.id }, { $unset: { totp: 1 } });
    },
  }),
];
