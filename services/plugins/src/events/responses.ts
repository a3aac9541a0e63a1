import { ResponsesServiceService, ResponseState, type ResponseRecord } from '@canvass/contracts/runtime/v1/responses';
import { hashSecret } from '@canvass/platform';
import type { EventType, SurveyResponse } from '@canvass/plugin-sdk';
import { service } from '../context';
import type { Occurrence } from './types';

export const responses = service.client('runtime', ResponsesServiceService);

const DAY_MS = 86_400_000;
/** Deliveries are kept for longer than this, which is what lets a repeated event be recognised. */
const NEWS_MS = 29 * DAY_MS;

const STATES: Partial<Record<ResponseState, SurveyResponse['state']>> = {
  [ResponseState.RESPONSE_STATE_INCOMPLETE]: 'incomplete',
  [ResponseState.RESPONSE_STATE_COMPLETE]: 'complete',
  [ResponseState.RESPONSE_STATE_SCREENED_OUT]: 'screened-out',
  [ResponseState.RESPONSE_STATE_QUOTA_FULL]: 'quota-full',
};

export function showResponse(record: ResponseRecord): SurveyResponse {
  const { id, version, language, attributes, startedAt, completedAt } = record;
  const times = {
    startedAt: new Date(startedAt).toISOString(),
    completedAt: completedAt ? new Date(completedAt).toISOString() : null,
  };
  return {
    id,
    state: STATES[record.state]!,
    version,
    language,
    ...times,
    answers: JSON.parse(record.answersJson),
    attributes,
  };
}

/** The runtime tells states, and may tell one twice. An id for each turning point makes events of them. */
export function occurrencesOf(
  surveyId: string,
  { id, state, revision, startedAt, completedAt }: ResponseRecord,
): Occurrence[] {
  const occurrence = (type: EventType, which: number): Occurrence => ({
    id: hashSecret(`${id} ${type} ${which}`).slice(0, 24),
    type,
    resource: surveyId,
    responseId: id,
    // A fully anonymous response is dated midnight.
    anonymous: startedAt > 0 && startedAt % DAY_MS === 0,
  });
  const name = STATES[state];
  if (!name)
    return [{ ...occurrence('response.deleted', revision), responseId: undefined, data: { surveyId, responseId: id } }];
  const isNews = (time: number) => time > Date.now() - NEWS_MS;
  const started = isNews(startedAt) ? [occurrence('response.started', 0)] : [];
  if (name === 'incomplete') return [...started, occurrence('response.updated', revision)];
  if (!isNews(completedAt || startedAt)) return [];
  return [...started, occurrence(name === 'complete' ? 'response.completed' : `response.${name}`, completedAt)];
}

/** The event's data as it is now; undefined when its response has been deleted. */
export async function dataOf({ resource: surveyId, responseId, data }: Occurrence): Promise<object | undefined> {
  if (!responseId) return data;
  const { response } = await responses.getResponse({ surveyId, responseId });
  return response && { surveyId, response: showResponse(response) };
}
