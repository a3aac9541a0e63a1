import { ResponsesServiceService, type ResponseRecord } from '@canvass/contracts/runtime/v1/responses';
import { implement, invalidField } from '@canvass/platform';
import { variablesOf, type Answers, type Variable } from '@canvass/survey';
import { publishedOrRefuse } from '../surveys/current';
import { editionOf } from '../surveys/editions';
import { setPluginAttributes } from './attributes';
import { BulkLoad, type LoadedResponse } from './bulk-load';
import { isLive, LIVE_STATES, responseCollection, testSetOf } from './model';
import { toRecord, WIRE_STATES } from './record';
import { settledUntil } from './stamps';

const BATCH = 1_000;
const BATCH_CHARACTERS = 4_000_000;

function fits(value: unknown, { kind }: Variable): boolean {
  if (kind === 'multiple') return Array.isArray(value) && value.every((code) => typeof code === 'string');
  return typeof value === (kind === 'number' ? 'number' : 'string');
}

/** Keeps the answers that the survey has a variable for. Uploads do not travel with an archive. */
function restorable(record: ResponseRecord, variables: Variable[], language: string): LoadedResponse[] {
  const state = LIVE_STATES.find((name) => WIRE_STATES[name] === record.state);
  if (!state) return [];
  const given: Answers = JSON.parse(record.answersJson || '{}') ?? {};
  const answers: Answers = {};
  for (const variable of variables) {
    const value = given[variable.code];
    if (value === undefined || variable.role === 'upload') continue;
    if (!fits(value, variable))
      throw invalidField('responses', `An answer to "${variable.code}" is of the wrong kind.`);
    answers[variable.code] = value;
  }
  const { page, seconds, attributes } = record;
  const startedAt = record.startedAt || Date.now();
  const completedAt = state === 'complete' ? record.completedAt || startedAt : undefined;
  const times = { startedAt, completedAt, seconds };
  return [
    { state, page, attributes, ...times, language: record.language || language, answers: JSON.stringify(answers) },
  ];
}

export const responsesRpc = implement(ResponsesServiceService, {
  async *streamResponses({ surveyId, test, changedSince }) {
    const resumeFrom = settledUntil();
    const set = test ? testSetOf(surveyId) : surveyId;
    const changed = { state: { $in: [...LIVE_STATES, 'deleted' as const] }, changedAt: { $gte: changedSince } };
    const cursor = responseCollection().find(
      { set, ...(changedSince ? changed : { state: isLive }) },
      { batchSize: BATCH },
    );
    try {
      let [responses, size]: [ResponseRecord[], number] = [[], 0];
      while (await cursor.hasNext()) {
        for (const stored of cursor.readBufferedDocuments()) {
          responses.push(toRecord(stored));
          size += stored.answers?.length ?? 0;
          if (responses.length < BATCH && size < BATCH_CHARACTERS) continue;
          yield { responses, resumeFrom };
          [responses, size] = [[], 0];
        }
      }
      yield { responses, resumeFrom };
    } finally {
      await cursor.close();
    }
  },

  async getResponse({ surveyId, responseId }) {
    const stored = await responseCollection().findOne({ _id: responseId, set: surveyId, state: isLive });
    return { response: stored ? toRecord(stored) : undefined };
  },

  setAttributes: ({ surveyId, responseId, attributes }) =>
    setPluginAttributes(surveyId, responseId, attributes).then(() => ({})),

  async restoreResponses({ surveyId, responses }) {
    const { head, edition: current } = await publishedOrRefuse(surveyId);
    for (const wanted of new Set(responses.map((record) => record.version))) {
      const { survey, version } = (wanted && (await editionOf(head, wanted))) || current;
      const variables = variablesOf(survey);
      const records = responses.filter((record) => record.version === wanted);
      const load = new BulkLoad(surveyId, version);
      await load.add(records.flatMap((record) => restorable(record, variables, survey.language)));
      await load.finish();
    }
    return {};
  },
});
