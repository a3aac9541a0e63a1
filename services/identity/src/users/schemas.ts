import { IANAZone } from 'luxon';
import { z } from 'zod';
import { ONLINE_MS, type StoredUser } from './model';

export const profileFields = z.strictObject({
  name: z.string().trim().max(200),
  email: z.union([z.literal(''), z.email().max(254).toLowerCase()], 'This is not an email address.'),
  language: z.string().regex(/^[a-z]{2,3}(-[A-Za-z]{2,4})?$/, 'This is not a language code such as "en".'),
  timeZone: z.string().max(64).refine(IANAZone.isValidZone, 'This is not a time zone such as "Europe/Oslo".'),
});

export const loginSchema = z
  .string()
  .trim()
  .regex(/^[\p{L}\p{N}._@+-]{1,100}$/u, 'Use letters, digits and . _ @ + -, without spaces.');

export const userSchema = z
  .object({
    id: z.string(),
    login: z.string(),
    name: z.string(),
    email: z.string(),
    language: z.string(),
    timeZone: z.string(),
    superuser: z.boolean(),
    disabled: z.boolean(),
    online: z.boolean(),
    twoFactor: z.boolean(),
    groupIds: z.array(z.string()),
    createdAt: z.date(),
    lastSeenAt: z.date().nullable(),
  })
  .meta({ id: 'User' });

export function showUser(user: StoredUser): z.output<typeof userSchema> {
  const { _id: id, lastSeenAt = null } = user;
  const online = !user.disabled && lastSeenAt !== null && lastSeenAt.getTime() > Date.now() - ONLINE_MS;
  return userSchema.parse({ ...user, id, online, lastSeenAt, twoFactor: Boolean(user.totp?.confirmed) });
}
