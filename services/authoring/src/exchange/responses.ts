import { ResponsesServiceService, ResponseState, type ResponseRecord } from '@canvass/contracts/runtime/v1/responses';
import { RESPONSE_STATES, uploadsOf, type Archive, type ArchivedResponse } from '@canvass/exchange/canvass/archive';
import { PATIENT, service } from '../context';

const responses = service.client('runtime', ResponsesServiceService);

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

export const uploadReader =
  (surveyId: string): Archive['readUpload'] =>
  async (uploadId) => {
    const { content } = await responses.getUpload({ surveyId, uploadId }, PATIENT);
    return content.length ? Buffer.from(content) : undefined;
  };

/** Stores respondents' images and puts their new ids among the answers. Gives how many the archive lacks. */
async function restoreUploads(surveyId: string, batch: ArchivedResponse[], readUpload: Archive['readUpload']) {
  let lacking = 0;
  for (const response of batch) {
    for (const [code, id] of uploadsOf(response)) {
      const content = await readUpload?.(id);
      if (content) response.answers[code] = (await responses.restoreUpload({ surveyId, content }, PATIENT)).uploadId;
      else lacking++;
    }
  }
  return lacking;
}

/** Gives how many of their images the archive lacks. */
export async function restoreResponses(
  surveyId: string,
  batch: ArchivedResponse[],
  readUpload: Archive['readUpload'],
): Promise<number> {
  const lacking = await restoreUploads(surveyId, batch, readUpload);
  const records = batch.map(({ state, startedAt, completedAt, answers, ...same }) => ({
    ...same,
    id: '',
    revision: 1,
    state: STATES[state],
    startedAt: Date.parse(startedAt),
    completedAt: completedAt ? Date.parse(completedAt) : 0,
    answersJson: JSON.stringify(answers),
  }));
  await responses.restoreResponses({ surveyId, responses: records }, { ...PATIENT, once: true });
  return lacking;
}
