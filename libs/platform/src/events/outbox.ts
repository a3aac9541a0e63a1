import type { ClientSession } from 'mongoose';
import { headers } from 'nats';
import { newOrderedId } from '../ids';
import type { Keys } from '../keys';
import type { Loop } from '../loop';
import type { Service } from '../service';
import { currentTrace, gauge, type TraceCarrier } from '../telemetry';

/** A generated protobuf message. Its full name is the event's subject. */
export interface EventType<T> {
  $type: string;
  encode(message: T): { finish(): Uint8Array };
  decode(bytes: Uint8Array): T;
}

export interface OwedEvent {
  _id: string;
  type: string;
  payload: string;
  trace: TraceCarrier;
}

/** Encrypted, since events can carry links that open an account or a response. */
export function sealedEvent(keys: Keys, _id: string, type: string, bytes: Uint8Array): OwedEvent {
  return { _id, type, payload: keys.encrypt('outbox', Buffer.from(bytes).toString('base64')), trace: currentTrace() };
}

const BATCH = 200;

export class Outbox {
  private readonly model;
  private relay?: Loop;

  constructor(private readonly service: Service) {
    this.model = service.db.model<OwedEvent>('outbox');
  }

  /** Stores that an event is owed. Pass the session of the change, so that both are stored or neither. */
  async record<T>(type: EventType<T>, event: NoInfer<T>, session?: ClientSession): Promise<void> {
    const owed = sealedEvent(this.service.keys, newOrderedId(), type.$type, type.encode(event).finish());
    await this.model.insertMany([owed], { session: session ?? null, lean: true });
    if (session) session.once('ended', () => this.relay?.wake());
    else this.relay?.wake();
  }

  /** Publishes at once, for a service that keeps its own record of what it owes. An id is published only once. */
  publish<T>(type: EventType<T>, event: NoInfer<T>, id: string, trace = currentTrace()): Promise<void> {
    return this.send(type.$type, type.encode(event).finish(), id, trace);
  }

  start(): void {
    const labels = { service: this.service.name };
    gauge('canvass_outbox_events', 'Events not yet published', () => this.model.estimatedDocumentCount(), labels);
    this.relay = this.service.loop('Publishing events', 2000, () => this.publishOwed());
  }

  private async publishOwed(): Promise<boolean> {
    const owed = await this.model.find().sort({ _id: 1 }).limit(BATCH).lean();
    if (!owed.length) return false;
    await Promise.all(
      owed.map(({ _id, type, payload, trace }) => {
        const plain = this.service.keys.decrypt('outbox', payload);
        if (plain === undefined) throw new Error('An owed event was stored under another CANVASS_SECRET.');
        return this.send(type, Buffer.from(plain, 'base64'), _id, trace);
      }),
    );
    await this.model.deleteMany({ _id: { $in: owed.map(({ _id }) => _id) } });
    return owed.length === BATCH;
  }

  private async send(type: string, payload: Uint8Array, msgID: string, trace: TraceCarrier): Promise<void> {
    const { bus } = this.service.host;
    const carried = headers();
    for (const [key, value] of Object.entries(trace)) carried.set(key, value);
    await bus.nats.jetstream().publish(bus.eventSubject(type), payload, { msgID, headers: carried, timeout: 10_000 });
  }
}
