import { containing, findPage, flag, invalidField, listOf, pageQuery, Problem, route } from '@canvass/platform';
import { z } from 'zod';
import { plugins, service } from '../context';
import { Grants } from '../grants/model';
import { Groups } from '../groups/model';
import { Credentials } from '../sign-in/credentials';
import { keepingASuperuser, Manager } from './delegation';
import { announce, createUser, ONLINE_MS, toIdentity, Users, type StoredUser } from './model';
import { hashPassword, passwordSchema } from '@canvass/platform/passwords';
import { loginSchema, profileFields, showUser, userSchema } from './schemas';

const accountFields = profileFields
  .extend({
    password: passwordSchema,
    superuser: z.boolean(),
    disabled: z.boolean(),
    groupIds: z.array(z.string()).max(200),
  })
  .partial();

/** The groups after a change. Those that the manager does not run stay as they are. */
async function membershipAfter(manager: Manager, wanted: string[], before: string[]): Promise<string[]> {
  const added = [...new Set(wanted)].filter((id) => !before.includes(id));
  if (!added.every((id) => manager.runsGroup(id))) throw new Problem('forbidden', 'You do not administer that group.');
  if ((await Groups.countDocuments({ _id: { $in: added } })) < added.length) {
    throw invalidField('groupIds', 'There is no such group.');
  }
  return [...before.filter((id) => wanted.includes(id) || !manager.runsGroup(id)), ...added];
}

function requireSuperuser({ user }: Manager): void {
  if (!user.superuser) throw new Problem('forbidden', 'Only a superuser may make another.');
}

export const userRoutes = [
  route({
    method: 'get',
    path: '/users',
    summary: 'List the users that you manage',
    access: 'user-manager',
    query: pageQuery.extend({ search: z.string().max(200).optional(), online: flag, groupId: z.string().optional() }),
    response: listOf(userSchema),
    async handle({ user, query }) {
      const text = query.search && containing(query.search);
      const narrowing = {
        ...(text && { $or: [{ login: text }, { name: text }, { email: text }] }),
        ...(query.online && { disabled: false, lastSeenAt: { $gt: new Date(Date.now() - ONLINE_MS) } }),
        ...(query.groupId && { groupIds: query.groupId }),
      };
      const page = await findPage(Users, { $and: [(await Manager.of(user)).reach, narrowing] }, query, {
        by: 'loginKey',
        unique: true,
      });
      return { ...page, items: page.items.map(showUser) };
    },
  }),
  route({
    method: 'post',
    path: '/users',
    summary: 'Create a user',
    access: 'user-manager',
    body: accountFields.extend({ login: loginSchema }),
    response: userSchema,
    status: 201,
    async handle({ user, body }) {
      const manager = await Manager.of(user);
      if (body.superuser) requireSuperuser(manager);
      const groupIds = await membershipAfter(manager, body.groupIds ?? [], []);
      if (!user.superuser && !groupIds.length) throw invalidField('groupIds', 'Put the user in one of your groups.');
      return showUser(await createUser({ timeZone: user.timeZone, ...body, groupIds }));
    },
  }),
  route({
    method: 'get',
    path: '/users/{id}',
    summary: 'Read a user',
    access: 'user-manager',
    response: userSchema,
    handle: async ({ user, params }) => showUser(await (await Manager.of(user)).member(params.id)),
  }),
  route({
    method: 'patch',
    path: '/users/{id}',
    summary: 'Change a user',
    access: 'user-manager',
    body: accountFields.extend({ twoFactor: z.literal(false).optional() }),
    response: userSchema,
    async handle({ user, params, body: { password, twoFactor, groupIds, ...fields } }) {
      const manager = await Manager.of(user);
      const member = await manager.member(params.id);
      const changes = (field: keyof typeof fields) => field in fields && fields[field] !== member[field];
      const opensAccount = password !== undefined || twoFactor === false || changes('email');
      if (changes('superuser') || changes('disabled') || opensAccount) await manager.other(member._id);
      if (changes('superuser')) requireSuperuser(manager);
      if (opensAccount) await manager.requireNoGainFrom(member);
      const $set: Partial<StoredUser> = {
        ...fields,
        ...(groupIds && { groupIds: await membershipAfter(manager, groupIds, member.groupIds) }),
        ...(password && { passwordHash: await hashPassword(password) }),
      };
      const store = () =>
        service.db.transaction(async (session) => {
          await Users.updateOne(
            { _id: member._id },
            { $set, $unset: twoFactor === false ? { totp: 1 } : {} },
            { session },
          );
          if (password) await Credentials.deleteMany({ userId: member._id }, { session });
          await announce(member, 'updated', session);
        });
      await (fields.disabled || fields.superuser === false ? keepingASuperuser(member, store) : store());
      return showUser({ ...member, ...$set, ...(twoFactor === false && { totp: undefined }) });
    },
  }),
  route({
    method: 'delete',
    path: '/users/{id}',
    summary: 'Delete a user',
    access: 'user-manager',
    async handle({ user, params, auditAs }) {
      const member = await (await Manager.of(user)).other(params.id);
      auditAs(member.login);
      await plugins.before('user.delete', { user: toIdentity(member), by: user });
      await keepingASuperuser(member, () =>
        service.db.transaction(async (session) => {
          await Users.deleteOne({ _id: member._id }, { session });
          await Grants.deleteMany({ userId: member._id }, { session });
          await Credentials.deleteMany({ userId: member._id }, { session });
          await announce(member, 'deleted', session);
        }),
      );
    },
  }),
];
