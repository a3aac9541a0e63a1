import { guardedFetch, VERSION } from '@canvass/platform';
import { Webhook as Signer } from 'standardwebhooks';
import { service } from '../context';
import type { Delivery } from '../events/deliveries';
import { SECRET_PURPOSE, Webhooks } from './model';

const TIMEOUT_MS = 15_000;

/** Posts one event as the Standard Webhooks specification has it. Resolves to the outcome, or throws it. */
export async function postWebhook({ target, event, createdAt }: Delivery, data: object): Promise<string> {
  const webhook = await Webhooks.findOne({ _id: target, enabled: true }).lean();
  if (!webhook) throw new Error('The webhook is switched off.');
  const [id, now] = [`msg_${event.id}`, new Date()];
  const body = JSON.stringify({ type: event.type, timestamp: createdAt, data });
  const headers = {
    'content-type': 'application/json',
    'user-agent': `Canvass/${VERSION}`,
    'webhook-id': id,
    'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
    'webhook-signature': new Signer(service.keys.decrypt(SECRET_PURPOSE, webhook.sealedSecret)!).sign(id, now, body),
  };
  const reply = await guardedFetch(webhook.url, service.host.config.CANVASS_ALLOWED_HOSTS, {
    method: 'POST',
    headers,
    body,
    timeoutMs: TIMEOUT_MS,
  });
  await reply.body?.cancel();
  // "Gone" is the receiver's way to ask for no more.
  if (reply.status === 410) await Webhooks.updateOne({ _id: target }, { enabled: false });
  if (!reply.ok) throw new Error(`HTTP ${reply.status}`);
  return `HTTP ${reply.status}`;
}
