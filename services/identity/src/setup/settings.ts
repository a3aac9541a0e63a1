import { DEFAULT_SETTINGS } from '@canvass/platform/settings';
import { z } from 'zod';
import { service } from '../context';

const secret = z.string().max(1024).optional().describe('Never shown. Left out, it stays as it is');
const optionalEmail = z.union([z.literal(''), z.email()], 'This is not an email address.');
const httpUrl = z.url({ protocol: /^https?$/, error: 'This is not an http or https address.' }).max(500);

const mailServer = z.strictObject({
  host: z.string().regex(/^[\w.-]{1,253}$/, 'This is not a host name.'),
  port: z.number().int().min(1).max(65535),
  security: z.enum(['starttls', 'tls', 'none']),
  user: z.string().max(254),
  password: secret,
});

const provider = z.strictObject({
  label: z.string().trim().min(1).max(60),
  issuer: httpUrl.refine(
    (address) => /^https:|^http:\/\/(localhost|127\.0\.0\.1)([:/]|$)/.test(address),
    'An issuer on another machine needs https.',
  ),
  clientId: z.string().min(1).max(500),
  clientSecret: secret,
  createUsers: z.boolean(),
  trustEmail: z.boolean().describe('Take addresses as verified although the provider does not say so'),
});

export const settingsSchema = z.strictObject({
  defaultLanguage: z.string().regex(/^[a-z]{2,3}(-[A-Za-z]{2,4})?$/),
  baseUrl: z.union([z.literal(''), httpUrl], 'This is not an http or https address.'),
  senderName: z.string().trim().max(200),
  senderAddress: z
    .string()
    .regex(/^[^\s@<>,;"]+@[^\s@<>,;"]+$/, 'This is not an email address.')
    .max(254),
  mainMailServer: mailServer.nullable(),
  alternativeMailServer: mailServer.nullable(),
  mailsPerMinute: z.number().int().min(1).max(1_000_000),
  cacheMegabytes: z.number().int().min(1).max(65_536),
  hideForbidden: z.boolean(),
  showErrorsToRespondents: z.boolean(),
  errorMailAddress: optionalEmail,
  errorMailIntervalMinutes: z.number().int().min(1).max(10_080),
  provider: provider.nullable(),
});

export type StoredSettings = z.output<typeof settingsSchema>;
export type Provider = z.output<typeof provider>;
type MailServer = z.output<typeof mailServer>;

const ID = 'system';
const PURPOSE = 'settings';
const Settings = service.db.model<{ _id: string } & Partial<StoredSettings>>('settings');

/** The settings with their secrets still sealed. */
export async function readSettings(): Promise<StoredSettings> {
  const { _id, ...stored } = (await Settings.findById(ID).lean()) ?? { _id: ID };
  return { ...DEFAULT_SETTINGS, mainMailServer: null, alternativeMailServer: null, provider: null, ...stored };
}

export const unseal = (sealed: string | undefined) => (sealed && service.keys.decrypt(PURPOSE, sealed)) ?? '';

export async function changeSettings(change: Partial<StoredSettings>): Promise<void> {
  const before = await readSettings();
  const seal = (given: string | undefined, kept: string | undefined) =>
    given ? service.keys.encrypt(PURPOSE, given) : kept;
  for (const name of ['mainMailServer', 'alternativeMailServer'] as const) {
    const server = change[name];
    // A stored password is never sent to a host that it was not typed for.
    if (server)
      server.password = seal(server.password, server.host === before[name]?.host ? before[name].password : undefined);
  }
  if (change.provider) {
    const kept = change.provider.issuer === before.provider?.issuer ? before.provider.clientSecret : undefined;
    change.provider.clientSecret = seal(change.provider.clientSecret, kept);
  }
  await Settings.updateOne({ _id: ID }, { $set: change }, { upsert: true });
}

export function withoutSecrets(settings: StoredSettings): StoredSettings {
  const { mainMailServer: main, alternativeMailServer: alternative, provider } = settings;
  return {
    ...settings,
    mainMailServer: main && { ...main, password: undefined },
    alternativeMailServer: alternative && { ...alternative, password: undefined },
    provider: provider && { ...provider, clientSecret: undefined },
  };
}

export function smtpUrl({ host, port, security, user, password }: MailServer): string {
  const account = user && `${encodeURIComponent(user)}:${encodeURIComponent(unseal(password))}@`;
  const query = { starttls: '?requireTLS=true', tls: '', none: '?ignoreTLS=true' }[security];
  return `${security === 'tls' ? 'smtps' : 'smtp'}://${account}${host}:${port}${query}`;
}
