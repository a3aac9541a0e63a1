import type { TraceCarrier } from '@canvass/platform';
import type { Anonymity } from '@canvass/survey';
import { service } from '../context';

export const LIVE_STATES = ['incomplete', 'complete', 'screened-out', 'quota-full'] as const;
export type LiveState = (typeof LIVE_STATES)[number];
export type EndState = Exclude<LiveState, 'incomplete'>;

/** Times are milliseconds since 1970. A deleted response stays for a while as a stub, so that copies learn of it. */
export interface StoredResponse {
  _id: string;
  /** The survey's id, or `testSetOf` it. */
  set: string;
  /** Raised by every change. A write names the revision that it builds on, which makes a repeated post harmless. */
  rev: number;
  state: LiveState | 'deleted';
  version: number;
  language: string;
  page: number;
  /** The engine's `Answers` as JSON: nothing here queries them, and every reader wants them as text. */
  answers: string;
  /** Pairs, because their names come from outside and may not be fit for keys. */
  attributes?: [string, string][];
  startedAt: number;
  completedAt?: number;
  changedAt: number;
  seconds?: number;
  seed?: number;
  /** As promised when the response was begun; later settings do not change it. */
  anonymity?: Anonymity;
  inviteeId?: string;
  /** A keyed fingerprint of the cookie or address that may answer only once. */
  once?: string;
  /** The quotas that it counts towards and that cannot be told from what is stored. */
  places?: string[];
  /** The name of the quota that turned it away. */
  fullQuota?: string;
  /** On a stub: how the response had ended. */
  endedAs?: LiveState;
  /** On a stub: when it may go. */
  purgeAt?: Date;
  /** The outbox: the replica that still has to publish this revision. */
  owed?: string;
  trace?: TraceCarrier;
}

export const Responses = service.db.model<StoredResponse>('responses', [
  { set: 1, state: 1, changedAt: 1, _id: 1 },
  [{ owed: 1 }, { sparse: true }],
  [{ once: 1 }, { unique: true, sparse: true }],
  [{ purgeAt: 1 }, { sparse: true, expireAfterSeconds: 0 }],
  [{ set: 1, inviteeId: 1 }, { partialFilterExpression: { inviteeId: { $exists: true } } }],
]);

/** The driver's own collection, for the paths that mongoose's casting would slow down. */
export const responseCollection = () => service.db.connection.db!.collection<StoredResponse>('responses');

const TEST_SUFFIX = ':test';
export const testSetOf = (surveyId: string) => surveyId + TEST_SUFFIX;
export const readSet = (set: string) => ({ surveyId: set.replace(TEST_SUFFIX, ''), test: set.endsWith(TEST_SUFFIX) });

export const isLive = { $in: [...LIVE_STATES] };
export const hasEnded = (state?: StoredResponse['state']): state is EndState =>
  state !== undefined && state !== 'incomplete' && state !== 'deleted';
