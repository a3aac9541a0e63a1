import { service } from '../context';
import type { Occurrence } from './types';

export interface Delivery {
  _id: string;
  kind: 'plugin' | 'webhook';
  /** The plugin's or the webhook's id. */
  target: string;
  event: Occurrence;
  state: 'pending' | 'delivered' | 'failed' | 'dropped';
  /** For an anonymous response, the start of the day. */
  createdAt: Date;
  /** Only while it is pending. */
  dueAt?: Date;
  attempts: number;
  outcome?: string;
}

export const Deliveries = service.db.model<Delivery>('deliveries', [
  [{ target: 1, dueAt: 1 }, { partialFilterExpression: { state: 'pending' } }],
  { target: 1, createdAt: 1, _id: 1 },
  [{ createdAt: 1 }, { expireAfterSeconds: 31 * 86_400 }],
]);

export async function queue(wanted: Pick<Delivery, 'kind' | 'target' | 'event'>[]): Promise<void> {
  const writes = wanted.map((delivery) => {
    const createdAt = new Date(delivery.event.anonymous ? new Date().setUTCHours(0, 0, 0, 0) : Date.now());
    const $setOnInsert = { ...delivery, state: 'pending' as const, createdAt, dueAt: createdAt, attempts: 0 };
    return {
      updateOne: { filter: { _id: `${delivery.target}.${delivery.event.id}` }, update: { $setOnInsert }, upsert: true },
    };
  });
  if (writes.length) await Deliveries.bulkWrite(writes, { ordered: false });
}
