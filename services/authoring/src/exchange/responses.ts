import { ResponsesServiceService, ResponseState, type ResponseRecord } from '@canvass/contracts/runtime/v1/responses';
import { RESPONSE_STATES, type ArchivedResponse } from '@canvass/exchange/canvass/archive';
import { authoring, PATIENT } from '../context';

const responses = authoring.client('runtime', ResponsesServiceService);

const STATES: Record<ArchivedResponse['state'], ResponseState> = {
  incomplete: ResponseState.RESPONSE_STATE_INCOMPLETE,
  complete: ResponseState.RESPONSE_STATE_COMPLETE,
  'screened-out': ResponseState.RESPONSE_STATE_SCREENED_OUT,
  'quota-full': ResponseState.RESPONSE_STATE_QUOTA_FULL,
};

function archived(record: ResponseRecord): ArchivedResponse[] {
  const { version, language, seconds, page, attributes } = record;
  const state = RESPONSE_STATES.find((name) => STATES[name] === record.state);
  if (!state) return [];
  const startedAt = new Date(record.startedAt).toISOString();
  const completedAt = record.completedAt ? new Date(record.completedAt).toISOString() : undefined;
  return [
    {
      state,
      version,
      language,
      startedAt,
      completedAt,
      seconds,
      page,
      attributes,
      answers: JSON.parse(record.answersJson),
    },
  ];
}

export async function* responsesOf(surveyId: string): AsyncGenerator<ArchivedResponse[]> {
  for await (const batch of responses.streamResponses({ surveyId, test: false, changedSince: 0 }))
    yield batch.responses.flatMap(archived);
}

export async function restoreResponses(surveyId: string, batch: ArchivedResponse[]): Promise<void> {
  const records = batch.map(({ state, startedAt, completedAt, answers, ...same }) => ({
    ...same,
    id: '',
    revision: 1,
    state: STATES[state],
    startedAt: Date.parse(startedAt),
    completedAt: completedAt ? Date.parse(completedAt) : 0,
    answersJson: JSON.stringify(answers),
  }));
  await responses.restoreResponses({ surveyId, responses: records }, PATIENT);
}
