import { ResponsesServiceService, type ResponseRecord } from '@canvass/contracts/runtime/v1/responses';
import { implement } from '@canvass/platform';
import { readUpload } from '../uploads/store';
import { setPluginAttributes } from './attributes';

import { isLive, LIVE_STATES, responseCollection, testSetOf } from './model';
import { toRecord } from './record';
import { restoreResponses, restoreUpload } from './restore';
import { settledUntil } from './stamps';

const BATCH = 1_000;
const BATCH_CHARACTERS = 4_000_000;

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

  restoreResponses: ({ surveyId, responses }) => restoreResponses(surveyId, responses).then(() => ({})),

  getUpload: async ({ surveyId, uploadId }) => ({ content: (await readUpload(surveyId, uploadId)) ?? Buffer.alloc(0) }),

  restoreUpload: async ({ surveyId, content }) => ({ uploadId: await restoreUpload(surveyId, Buffer.from(content)) }),
});
