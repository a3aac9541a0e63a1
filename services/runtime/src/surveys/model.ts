import { service } from '../context';

/** What can change about a published survey. Everything else is in its immutable versions. */
export interface Head {
  _id: string;
  /** 0 until the survey is published. */
  version: number;
  customId?: string;
  paused?: boolean;
  /** Raised by a reload, which makes every replica compile afresh. */
  epoch?: number;
  retentionDays?: number;
  /** Quota fill and poll results as JSON, since their keys are not fit for MongoDB. */
  counters?: string;
  /** The fill of quotas on anonymous invitees' attributes, encrypted. */
  sealedCounters?: string;
  /** The counting scheme that `counters` is true for. Without it they must be recounted. */
  countedFor?: string;
}

export const Heads = service.db.model<Head>('surveys', [
  [{ customId: 1 }, { unique: true, sparse: true }],
  [{ retentionDays: 1 }, { sparse: true }],
]);

export interface Version {
  _id: string;
  surveyId: string;
  version: number;
  definition: string;
}

export const Versions = service.db.model<Version>('versions', [{ surveyId: 1, version: 1 }]);

/** The draft that the test data set was made from is kept as version 0. */
export const TEST_VERSION = 0;

export const versionId = (surveyId: string, version: number) => `${surveyId}:${version}`;

export interface Preview {
  _id: string;
  surveyId: string;
  definition: string;
  question: string;
  expires: Date;
}

export const Previews = service.db.model<Preview>('previews', [
  { surveyId: 1, expires: -1 },
  [{ expires: 1 }, { expireAfterSeconds: 0 }],
]);
