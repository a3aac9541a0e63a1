import { connect } from 'nats';
import { natsOptions } from '../cluster/bus';
import { SERVICE_NAMES } from '../cluster/directory';
import type { Instance } from './instance';

export interface Trace {
  place: string;
  text: string;
  /** When it was written, where the place records that. */
  at?: number;
}

const readable = (document: unknown) =>
  JSON.stringify(document, function (key, value) {
    return this[key]?._bsontype === 'Binary' ? Buffer.from(this[key].buffer).toString('latin1') : value;
  });

/** Every document of every service, as text. */
export async function everythingStored(canvass: Instance): Promise<Trace[]> {
  const traces: Trace[] = [];
  for (const service of SERVICE_NAMES) {
    await canvass.inDatabase(service, async (db) => {
      for (const collection of await db.collections()) {
        const place = `${service}.${collection.collectionName}`;
        for await (const document of collection.find()) traces.push({ place, text: readable(document) });
      }
    });
  }
  return traces;
}

/** Every write that MongoDB's oplog has of this instance. A transaction is one entry. */
export async function everythingWritten(canvass: Instance): Promise<Trace[]> {
  const ns = new RegExp(`^${canvass.variables.CANVASS_NAMESPACE}_`);
  const entries = await canvass.inDatabase('runtime', (db) =>
    db.client
      .db('local')
      .collection('oplog.rs')
      .find({ $or: [{ ns }, { 'o.applyOps.ns': ns }] })
      .toArray(),
  );
  return entries.map(({ ns, o, o2, wall }) => ({
    place: `oplog ${ns}`,
    text: readable({ o, o2 }),
    at: wall.getTime(),
  }));
}

/** Hears every event from now on, whether or not anyone consumes it. */
export async function overhearEvents({ variables }: Instance) {
  const connection = await connect(natsOptions(variables.NATS_URL!));
  const heard: Trace[] = [];
  connection.subscribe(`${variables.CANVASS_NAMESPACE}.events.>`, {
    callback: (_, message) =>
      heard.push({ place: message.subject, text: Buffer.from(message.data).toString('latin1') }),
  });
  await connection.flush();
  return { heard, close: () => connection.close() };
}
