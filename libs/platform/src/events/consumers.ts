import type { ClientSession } from 'mongoose';
import { AckPolicy, nanos, type ConsumerMessages, type JsMsg } from 'nats';
import { isOutage } from '../problem';
import type { Service } from '../service';
import { gauge, traced } from '../telemetry';
import type { EventType } from './outbox';

export interface Delivery {
  /** The same for every delivery of one event. */
  id: string;
  /** Runs work that is not harmless to repeat, in a transaction, for the first delivery only. */
  once(work: (session: ClientSession) => Promise<unknown>): Promise<void>;
}

export interface Consumer {
  type: string;
  handle(payload: Uint8Array, delivery: Delivery): Promise<unknown>;
}

/** Handles an event at least once, on one replica of the service. A service has one consumer for each type. */
export function consume<T>(type: EventType<T>, handle: (event: T, delivery: Delivery) => Promise<unknown>): Consumer {
  return { type: type.$type, handle: (payload, delivery) => handle(type.decode(payload), delivery) };
}

const MOST_DELIVERIES = 8;
const ACK_WAIT_MS = 15_000;
const DEAD_LETTER_RETRY_MS = 3_600_000;

export class Consumers {
  private readonly handled;
  private readonly deadLetters;
  private readonly open = new Set<ConsumerMessages>();
  private stopping = false;

  constructor(private readonly service: Service) {
    const fortnight = { expireAfterSeconds: 14 * 86_400 };
    this.handled = service.db.model<{ _id: string; at: Date }>('handled_events', [[{ at: 1 }, fortnight]]);
    this.deadLetters = service.db.model<{ _id: string; type: string; payload: string; error: string }>('dead_letters');
  }

  /** Registers the interest of each consumer. From then on NATS keeps its events. */
  async register(consumers: Consumer[]): Promise<void> {
    const { bus } = this.service.host;
    await bus.ensureStream();
    const manager = await bus.nats.jetstreamManager();
    for (const { type } of consumers) {
      await manager.consumers.add(bus.stream, {
        durable_name: this.durableName(type),
        filter_subject: bus.eventSubject(type),
        ack_policy: AckPolicy.Explicit,
        ack_wait: nanos(ACK_WAIT_MS),
      });
    }
  }

  start(consumers: Consumer[]): void {
    for (const consumer of consumers) {
      this.service.loop(`Consuming ${consumer.type}`, 500, () => this.follow(consumer));
      const lag = async () => (await (await this.subscription(consumer)).info()).num_pending;
      gauge('canvass_consumer_lag', 'Events waiting for a consumer', lag, {
        consumer: this.durableName(consumer.type),
      });
    }
    if (consumers.length) this.service.every('dead-letters', DEAD_LETTER_RETRY_MS, () => this.retryDead(consumers));
  }

  stop(): void {
    this.stopping = true;
    for (const messages of this.open) messages.stop();
  }

  countDeadLetters(): Promise<number> {
    return this.deadLetters.estimatedDocumentCount();
  }

  private durableName(type: string): string {
    return `${this.service.name}_${type.replaceAll('.', '-')}`;
  }

  private subscription({ type }: Consumer) {
    const { bus } = this.service.host;
    return bus.nats.jetstream().consumers.get(bus.stream, this.durableName(type));
  }

  private async follow(consumer: Consumer): Promise<void> {
    await this.register([consumer]);
    const subscription = await this.subscription(consumer);
    const messages = await subscription.consume({ max_messages: 32, expires: 10_000, abort_on_missing_resource: true });
    if (this.stopping) return messages.stop();
    this.open.add(messages);
    try {
      for await (const message of messages) await this.deliver(consumer, message);
    } finally {
      this.open.delete(messages);
      messages.stop();
    }
  }

  private async deliver(consumer: Consumer, message: JsMsg): Promise<void> {
    const id = message.headers?.get('Nats-Msg-Id') || String(message.seq);
    const parent = { traceparent: message.headers?.get('traceparent') ?? '' };
    const stillWorking = setInterval(() => this.service.host.bus.isOnline && message.working(), ACK_WAIT_MS / 3);
    try {
      await traced(`consume ${consumer.type}`, () => consumer.handle(message.data, this.delivery(id)), parent);
      message.ack();
    } catch (err) {
      const { deliveryCount } = message.info;
      // An outage is not the event's fault, so it never makes a dead letter.
      if (isOutage(err)) return message.nak(1000);
      this.service.log[deliveryCount < MOST_DELIVERIES ? 'warn' : 'error']({ err }, `Handling ${consumer.type} failed`);
      if (deliveryCount < MOST_DELIVERIES) return message.nak(50 * 2 ** deliveryCount);
      const letter = { type: consumer.type, payload: Buffer.from(message.data).toString('base64'), error: String(err) };
      await this.deadLetters.updateOne({ _id: id }, letter, { upsert: true });
      message.ack();
    } finally {
      clearInterval(stillWorking);
    }
  }

  private delivery(id: string): Delivery {
    const once: Delivery['once'] = (work) =>
      this.service.db.transaction(async (session) => {
        const mark = { $setOnInsert: { at: new Date() } };
        const { upsertedCount } = await this.handled.updateOne({ _id: id }, mark, { upsert: true, session });
        if (upsertedCount) await work(session);
      });
    return { id, once };
  }

  private async retryDead(consumers: Consumer[]): Promise<void> {
    for await (const { _id, type, payload } of this.deadLetters.find().lean().cursor()) {
      const consumer = consumers.find((candidate) => candidate.type === type);
      try {
        await consumer?.handle(Buffer.from(payload, 'base64'), this.delivery(_id));
        await this.deadLetters.deleteOne({ _id });
      } catch (err) {
        this.service.log.warn({ err }, `A dead letter of ${type} failed again`);
      }
    }
  }
}
