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
  /** It waits while the process that holds it keeps moving this ahead. */
  heldUntil?: Date;
}

/** Encrypted, since events can carry links that open an account or a response. */
export function sealedEvent(keys: Keys, _id: string, type: string, bytes: Uint8Array): OwedEvent {
  return { _id, type, payload: keys.encrypt('outbox', Buffer.from(bytes).toString('base64')), trace: currentTrace() };
}

const BATCH = 200;
const HOLD_MS = 15_000;

export class Outbox {
  private readonly model;
  private relay?: Loop;

  constructor(private readonly service: Service) {
    this.model = service.db.model<OwedEvent>('outbox');
  }

  /** Stores that an event is owed. Pass the session of the change, so that both are stored or neither. */
  async record<T>(type: EventType<T>, event: NoInfer<T>, session?: ClientSession): Promise<void> {
    await this.model.insertMany([this.sealed(type, event)], { session: session ?? null, lean: true });
    if (session) session.once('ended', () => this.relay?.wake());
    else this.relay?.wake();
  }

  /**
   * Stores an event ahead of work that no transaction can span. It is published as it is on `release`, or if this
   * process dies before it is replaced or cancelled.
   */
  async hold<T>(type: EventType<T>, event: NoInfer<T>) {
    const later = () => ({ heldUntil: new Date(Date.now() + HOLD_MS) });
    const owed = { ...this.sealed(type, event), ...later() };
    await this.model.insertMany([owed], { lean: true });
    const stillHeld = () => ({ _id: owed._id, heldUntil: { $gt: new Date() } });
    const renewal = setInterval(() => void this.model.updateOne(stillHeld(), later()).catch(() => {}), HOLD_MS / 3);
    const end = async (change: object) => {
      clearInterval(renewal);
      const { matchedCount } = await this.model.updateOne(stillHeld(), { ...change, $unset: { heldUntil: 1 } });
      this.relay?.wake();
      return matchedCount > 0;
    };
    return {
      release: () => end({}),
      replace: async (final: T) => {
        if (!(await end({ $set: { payload: this.sealed(type, final).payload } }))) await this.record(type, final);
      },
      cancel: async () => {
        clearInterval(renewal);
        await this.model.deleteOne({ _id: owed._id });
      },
    };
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

  private sealed<T>(type: EventType<T>, event: T): OwedEvent {
    return sealedEvent(this.service.keys, newOrderedId(), type.$type, type.encode(event).finish());
  }

  private async publishOwed(): Promise<boolean> {
    const due = { heldUntil: { $not: { $gt: new Date() } } };
    const owed = await this.model.find(due).sort({ _id: 1 }).limit(BATCH).lean();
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
