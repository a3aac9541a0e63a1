import { isDuplicateKey } from '@canvass/platform';
import mongoose from 'mongoose';
import { inTime } from '../in-time';
import { Batcher, WRITE_PATIENCE_MS } from './batcher';
import { responseCollection, type StoredResponse } from './model';
import { REPLICA, wakeRelay } from './relay';
import { blurredStamp, stamped } from './stamps';

/** "conflict": the stored revision is not the one before this, or its cookie or address has been used. */
export type WriteOutcome = 'stored' | 'conflict';

/** The change and the fact that its event is owed are one document, and so one atomic write. */
export function writeOperation(response: StoredResponse, changedAt: number) {
  response.changedAt = response.anonymity === 'full' ? blurredStamp(changedAt) : changedAt;
  response.owed = REPLICA;
  if (response.rev === 1) return { insertOne: { document: response } };
  // When the revision has moved on, the upsert meets the id's unique index, and that is how this item learns of it.
  return { replaceOne: { filter: { _id: response._id, rev: response.rev - 1 }, replacement: response, upsert: true } };
}

async function writeAll(responses: StoredResponse[], changedAt: number): Promise<WriteOutcome[]> {
  const outcomes = responses.map((): WriteOutcome => 'stored');
  try {
    const operations = responses.map((response) => writeOperation(response, changedAt));
    await responseCollection().bulkWrite(operations, { ordered: false });
  } catch (error) {
    if (!(error instanceof mongoose.mongo.MongoBulkWriteError) || error.result.getWriteConcernError()) throw error;
    const refusals = [error.writeErrors].flat();
    if (refusals.length === 0 || !refusals.every(isDuplicateKey)) throw error;
    for (const { index } of refusals) outcomes[index] = 'conflict';
  }
  wakeRelay();
  return outcomes;
}

// Given up inside its stamp too, or a write that hangs would hold the change feed back for good.
const writeInTime = (responses: StoredResponse[]) =>
  stamped((now) => inTime(writeAll(responses, now), WRITE_PATIENCE_MS));

const pages = new Batcher(writeInTime, {
  parallel: 2,
  size: 500,
});

/** Resolves once a majority has the response in its journal. */
export const writeResponse = (response: StoredResponse) => pages.add(response);
