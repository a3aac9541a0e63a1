import type { EventType } from '@canvass/plugin-sdk';
import { service } from '../context';
import { Deliveries } from '../events/deliveries';

export interface Webhook {
  _id: string;
  surveyId: string;
  url: string;
  events: EventType[];
  enabled: boolean;
  sealedSecret: string;
}

export const SECRET_PURPOSE = 'webhook-secret';

export const Webhooks = service.db.model<Webhook>('webhooks', [{ surveyId: 1 }]);

export async function removeWebhooks(filter: Partial<Pick<Webhook, '_id' | 'surveyId'>>): Promise<void> {
  const ids = (await Webhooks.find(filter, { _id: 1 }).lean()).map(({ _id }) => _id);
  await Webhooks.deleteMany(filter);
  await Deliveries.deleteMany({ target: { $in: ids } });
}
