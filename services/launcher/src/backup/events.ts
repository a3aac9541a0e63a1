import type { Config } from '@canvass/platform';
import { eventStreamOf, natsOptions } from '@canvass/platform/cluster/bus';
import { sealedEvent, type OwedEvent } from '@canvass/platform/events/outbox';
import { Keys } from '@canvass/platform/keys';
import { AckPolicy, connect, nanos, type ConsumerConfig, type NatsConnection } from 'nats';

/** What a consumer of the event stream is made from. */
export type Interest = Pick<ConsumerConfig, 'durable_name' | 'filter_subject' | 'ack_policy' | 'ack_wait'>;

export interface Backlog {
  interests: Interest[];
  /** The events that were waiting at the moment of the snapshot. */
  events(): AsyncGenerator<OwedEvent>;
}

const STREAM_NOT_FOUND = 10059;
const MOST_TRIES = 50;
const BATCH = 100;

const unlessMissing = (error: { api_error?: { err_code?: number } }) => {
  if (error.api_error?.err_code !== STREAM_NOT_FOUND) throw error;
};

/** Undefined when NATS does not answer. */
export const connectToNats = ({ NATS_URL }: Config) =>
  connect({ ...natsOptions(NATS_URL), timeout: 5000, reconnect: false }).catch(() => undefined);

/**
 * An event that has left its outbox and not reached its consumer is in no database. This keeps those in the stream,
 * and calls `takeSnapshot` until nothing was published during the call: each event then lies either before the
 * snapshot, and is in the backlog, or after it, and is in an outbox or belongs to a later change.
 */
export async function holdBacklog(
  nats: NatsConnection,
  config: Config,
  takeSnapshot: () => Promise<void>,
): Promise<Backlog | undefined> {
  const { name: stream, subjects } = eventStreamOf(config.CANVASS_NAMESPACE);
  const manager = await nats.jetstreamManager();
  const holder = await manager.consumers
    .add(stream, { ack_policy: AckPolicy.Explicit, inactive_threshold: nanos(60_000) })
    .catch(unlessMissing);
  if (!holder) return undefined;

  const lastPublished = async () => (await manager.streams.info(stream)).state.last_seq;
  let last = 0;
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    last = await lastPublished();
    await takeSnapshot();
    if (last === (await lastPublished())) break;
  }

  async function* events(): AsyncGenerator<OwedEvent> {
    const keys = new Keys(config.CANVASS_SECRET);
    const consumer = await nats.jetstream().consumers.get(stream, holder!.name);
    try {
      for (let pending; (pending = (await consumer.info()).num_pending);) {
        for await (const message of await consumer.fetch({ max_messages: Math.min(pending, BATCH), expires: 5000 })) {
          if (message.seq > last) return;
          message.ack();
          const id = message.headers?.get('Nats-Msg-Id') || String(message.seq);
          yield sealedEvent(keys, id, message.subject.slice(subjects[0]!.length - 1), message.data);
        }
      }
    } finally {
      await consumer.delete();
    }
  }

  const interests: Interest[] = [];
  for await (const { config: made } of manager.consumers.list(stream)) {
    const { durable_name, filter_subject, ack_policy, ack_wait } = made;
    if (durable_name)
      interests.push({ durable_name, filter_subject: filter_subject?.slice(stream.length), ack_policy, ack_wait });
  }
  return { interests, events };
}

/**
 * Drops the events of the data that is being replaced, and registers the consumers, so that NATS keeps the restored
 * events for each of them whichever service starts first.
 */
export async function renewStream(nats: NatsConnection, config: Config, interests: Interest[]): Promise<void> {
  const stream = eventStreamOf(config.CANVASS_NAMESPACE);
  const manager = await nats.jetstreamManager();
  // An operator may have given it replicas or limits.
  const before = await manager.streams.info(stream.name).catch(unlessMissing);
  if (before) await manager.streams.delete(stream.name);
  await manager.streams.add(before?.config ?? stream);
  for (const interest of interests) {
    await manager.consumers.add(stream.name, { ...interest, filter_subject: stream.name + interest.filter_subject });
  }
}
