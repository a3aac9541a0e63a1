import { parseInput, Problem, readJson, route, sameSecret } from '@canvass/platform';
import { z } from 'zod';
import { service } from '../context';
import { Mails, tellOutcomes } from '../queue/model';
import { stop } from './stop-list';

const PATH = '/mail/mailjet-events';
const USER = 'mailjet';
const password = () => service.keys.mac('mailjet-webhook', USER);

const eventSchema = z.object({
  event: z.string(),
  CustomID: z.string().nullish(),
  hard_bounce: z.boolean().nullish(),
  error: z.string().nullish(),
});

const OUTCOMES = new Map([
  ['bounce', 'bounced'],
  ['blocked', 'blocked'],
  ['spam', 'complained'],
  ['unsub', 'unsubscribed'],
]);

export async function mailjetWebhookUrl(): Promise<string> {
  const url = new URL(`${(await service.settings.read()).baseUrl}/api/v1${PATH}`);
  return Object.assign(url, { username: USER, password: password() }).href;
}

async function note({ event, CustomID: key, hard_bounce: hard, error }: z.output<typeof eventSchema>): Promise<void> {
  const outcome = OUTCOMES.get(event);
  const mail = outcome && key && (event !== 'bounce' || hard) && (await Mails.findById(key, { sealed: 0 }).lean());
  if (!mail) return;
  const reason = error?.slice(0, 500);
  await service.db.transaction(async (session) => {
    await stop(mail, outcome, reason, session);
    await tellOutcomes([{ mail, outcome, reason }], session);
  });
}

export const mailjetEventsRoute = route({
  method: 'post',
  path: PATH,
  summary: "Take Mailjet's events, with the Basic credentials shown in the mail setup",
  access: 'public',
  response: z.object({ received: z.number() }),
  async handle({ c }) {
    if (!sameSecret(c.req.header('authorization') ?? '', `Basic ${btoa(`${USER}:${password()}`)}`)) {
      throw new Problem('unauthenticated', 'Use the address, with its credentials, that the mail setup shows.');
    }
    const events = parseInput(z.array(eventSchema), [await readJson(c.req.raw, 8 * 2 ** 20)].flat());
    for (const event of events) await note(event);
    return { received: events.length };
  },
});
