import { ResponseState, type ResponseRecord } from '@canvass/contracts/runtime/v1/responses';
import type { StoredResponse } from './model';

export const WIRE_STATES = {
  incomplete: ResponseState.RESPONSE_STATE_INCOMPLETE,
  complete: ResponseState.RESPONSE_STATE_COMPLETE,
  'screened-out': ResponseState.RESPONSE_STATE_SCREENED_OUT,
  'quota-full': ResponseState.RESPONSE_STATE_QUOTA_FULL,
  deleted: ResponseState.RESPONSE_STATE_DELETED,
} as const;

/** A response as other services get it. The link to an invitee never leaves this way. */
export const toRecord = (stored: StoredResponse): ResponseRecord => ({
  id: stored._id,
  revision: stored.rev,
  state: WIRE_STATES[stored.state],
  version: stored.version ?? 0,
  language: stored.language ?? '',
  startedAt: stored.startedAt ?? 0,
  completedAt: stored.completedAt ?? 0,
  answersJson: stored.answers ?? '{}',
  attributes: stored.attributes ? Object.fromEntries(stored.attributes) : {},
  page: stored.page ?? 0,
  seconds: stored.seconds ?? 0,
});
