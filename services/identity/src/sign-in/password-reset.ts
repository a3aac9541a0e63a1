import { hashSecret, invalidField, route } from '@canvass/platform';
import { z } from 'zod';
import { recordSignIn } from '../audit/model';
import { service } from '../context';
import { loginKeyOf, Users, type StoredUser } from '../users/model';
import { hashPassword, passwordSchema } from '@canvass/platform/passwords';
import { Credentials, HOUR_MS, issue } from './credentials';

const MAILS = {
  en: (login: string, link: string) => ({
    subject: 'Choose a new Canvass password',
    text: `Somebody asked for a new password for the Canvass account "${login}".\n\nChoose one here within an hour:\n${link}\n\nIf that was not you, there is nothing to do.`,
  }),
  de: (login: string, link: string) => ({
    subject: 'Neues Canvass-Passwort wählen',
    text: `Für das Canvass-Konto „${login}“ wurde ein neues Passwort angefordert.\n\nWählen Sie es innerhalb einer Stunde hier:\n${link}\n\nWenn Sie das nicht waren, müssen Sie nichts tun.`,
  }),
};

async function mailResetLink(user: StoredUser): Promise<void> {
  const { secret } = await issue(user._id, 'reset', HOUR_MS);
  // In the fragment, the secret reaches no access log.
  const link = `${(await service.settings.read()).baseUrl}/admin/reset-password#${secret}`;
  await service.sendMail({ to: user.email, ...MAILS[user.language === 'de' ? 'de' : 'en'](user.login, link) });
}

/** Sets a password and ends every session, token and reset link of the user. */
export async function replacePassword(userId: string, password: string): Promise<void> {
  const passwordHash = await hashPassword(password);
  await service.db.transaction(async (session) => {
    await Users.updateOne({ _id: userId }, { passwordHash }, { session });
    await Credentials.deleteMany({ userId }, { session });
  });
}

export const passwordResetRoutes = [
  route({
    method: 'post',
    path: '/password-resets',
    summary: 'Ask for a password reset mail',
    access: 'public',
    body: z.strictObject({ login: z.string().min(1).max(254).describe('A login name or an email address') }),
    async handle({ body, c }) {
      const key = loginKeyOf(body.login);
      await service.throttle.count(`reset-from ${c.var.caller.address}`, { limit: 100, windowSeconds: 3600 });
      await service.throttle.count(`reset ${key}`, { limit: 3, windowSeconds: 3600 });
      const users = await Users.find({ $or: [{ loginKey: key }, { email: key }], disabled: false })
        .limit(10)
        .lean();
      // Not awaited, so that neither the reply nor its time tells whether the account exists.
      for (const user of users.filter(({ email }) => email)) {
        mailResetLink(user).catch((err: unknown) => service.log.error({ err }, 'A reset link was not sent'));
      }
    },
  }),
  route({
    method: 'post',
    path: '/password-resets/confirm',
    summary: 'Choose a new password with a mailed token',
    access: 'public',
    body: z.strictObject({ token: z.string().max(100), password: passwordSchema }),
    async handle({ body, c }) {
      const usable = { hash: hashSecret(body.token), kind: 'reset' as const, expiresAt: { $gt: new Date() } };
      const reset = await Credentials.findOneAndDelete(usable).lean();
      const user = reset && (await Users.findById(reset.userId).lean());
      if (!user) throw invalidField('token', 'This link has been used or is over an hour old. Ask for a new one.');
      await replacePassword(user._id, body.password);
      await recordSignIn(user, 'Reset a password by mail', c.var.caller.address);
    },
  }),
];
