import { setTimeout as sleep } from 'node:timers/promises';
import { InviteesProgressed } from '@canvass/contracts/runtime/v1/invitees';
import { ResponsesChanged } from '@canvass/contracts/runtime/v1/responses';
import { gauge, hashSecret, newId, type Loop } from '@canvass/platform';
import { service } from '../context';
import { progressOf } from '../invitees/progress';
import { readSet, responseCollection, type StoredResponse } from './model';
import { toRecord } from './record';
import { doubtfulUntil, restamp } from './stamps';

/** Each replica publishes what it wrote itself. What is left lying, as after a crash, any other picks up. */
export const REPLICA = newId(8);

const BATCH = 1_000;
/** Lets the pages of a busy moment gather into one event. */
const GATHER_MS = 200;
const ABANDONED_MS = 5_000;
/** NATS takes a megabyte at most, and a character can take three bytes. */
const EVENT_CHARACTERS = 250_000;

let relay: Loop | undefined;

export const wakeRelay = () => relay?.wake();

export function startRelay(): void {
  const owed = { owed: { $exists: true } };
  gauge('canvass_outbox_responses', 'Responses not yet published', () => responseCollection().countDocuments(owed));
  relay = service.loop('Publishing responses', 2_000, async () => {
    const hasMore = await publishOwed({ owed: REPLICA });
    if (!hasMore) await sleep(GATHER_MS);
    return hasMore;
  });
  service.loop('Publishing abandoned responses', 2_000, () => {
    // An anonymous response does not tell its age, so at worst it is published twice.
    const mayBeOld = [{ changedAt: { $lt: Date.now() - ABANDONED_MS } }, { anonymity: 'full' }];
    return publishOwed({ owed: { $exists: true, $ne: REPLICA }, $or: mayBeOld });
  });
}

function groupBy<Key>(responses: StoredResponse[], keyOf: (response: StoredResponse) => Key) {
  const groups = new Map<Key, StoredResponse[]>();
  for (const response of responses) {
    if (!groups.get(keyOf(response))?.push(response)) groups.set(keyOf(response), [response]);
  }
  return groups;
}

const sizeOf = ({ answers, attributes }: StoredResponse) =>
  100 + (answers?.length ?? 0) + (attributes ? JSON.stringify(attributes).length : 0);

function* inEvents(responses: StoredResponse[]): Generator<StoredResponse[]> {
  let [event, size]: [StoredResponse[], number] = [[], 0];
  for (const response of responses) {
    if (event.length > 0 && size + sizeOf(response) > EVENT_CHARACTERS) {
      yield event;
      [event, size] = [[], 0];
    }
    event.push(response);
    size += sizeOf(response);
  }
  yield event;
}

async function publish(set: string, responses: StoredResponse[]): Promise<void> {
  const id = hashSecret(responses.map(({ _id, rev }) => `${_id}.${rev}`).join());
  const { surveyId, test } = readSet(set);
  // A response that no event can hold is told without its content, which its consumers fetch anyway.
  const records = responses.map((response) =>
    toRecord(sizeOf(response) > EVENT_CHARACTERS ? { ...response, answers: '{}', attributes: undefined } : response),
  );
  const { trace } = responses.findLast((response) => response.trace) ?? {};
  await service.events.publish(ResponsesChanged, { surveyId, test, responses: records }, id, trace);
  const invitees = responses.filter((response) => response.inviteeId).map(progressOf);
  if (invitees.length > 0) await service.events.publish(InviteesProgressed, { surveyId, invitees }, `${id}.invitees`);
}

async function publishOwed(filter: object): Promise<boolean> {
  if (!service.host.bus.isOnline) return false;
  const owed = await responseCollection()
    .find(filter, { limit: BATCH, batchSize: BATCH, hint: { owed: 1 } })
    .toArray();
  if (owed.length === 0) return false;
  const until = doubtfulUntil();
  const doubtful = owed.filter((response) => response.owed !== REPLICA || response.changedAt <= until);
  if (doubtful.length > 0) await restamp({ _id: { $in: doubtful.map(({ _id }) => _id) } });
  for (const [set, responses] of groupBy(owed, (response) => response.set)) {
    for (const event of inEvents(responses)) await publish(set, event);
  }
  // Only the revision that was published is settled. Should this write be lost, the event is merely repeated.
  const settlements = [...groupBy(owed, (response) => response.rev)].map(([rev, responses]) => ({
    updateMany: {
      filter: { _id: { $in: responses.map(({ _id }) => _id) }, rev },
      update: { $unset: { owed: 1, trace: 1 } as const },
    },
  }));
  await responseCollection().bulkWrite(settlements, { ordered: false, writeConcern: { w: 1, journal: false } });
  return owed.length === BATCH;
}

/** Tells that many responses changed, without carrying them. */
export const announceBulkChange = (set: string) =>
  service.events.record(ResponsesChanged, { ...readSet(set), responses: [] });
