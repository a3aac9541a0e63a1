import type { SimulateRequest, SimulateResponse } from '@canvass/contracts/runtime/v1/surveys';
import { invalidField, pace } from '@canvass/platform';
import { LANGUAGE_VARIABLE, questionsOf, seededRandom, simulate } from '@canvass/survey';
import { service } from '../context';
import { BulkLoad, type LoadedResponse } from '../responses/bulk-load';
import { testSetOf } from '../responses/model';
import { removeResponses } from '../responses/remove';
import { TEST_VERSION, versionId, Versions } from './model';
import { readDefinition } from './publishing';

const MOST_SIMULATED = 5_000;
const BATCH = 500;
const SPREAD_MS = 14 * 86_400_000;

/** Replaces a survey's test data set. It is stored under a name of its own, so no query for real responses meets it. */
export async function runSimulation({
  surveyId,
  definitionJson,
  count,
  seed,
}: SimulateRequest): Promise<SimulateResponse> {
  if (count > MOST_SIMULATED) throw invalidField('count', `At most ${MOST_SIMULATED} respondents can be simulated.`);
  const survey = readDefinition(definitionJson);
  const states = { complete: 0, 'screened-out': 0, 'quota-full': 0 };
  const reached = Object.fromEntries(questionsOf(survey).map(({ code }) => [code, 0]));
  const random = seededRandom(seed, 'times');

  await service.leases.await(`simulate:${surveyId}`, async () => {
    await removeResponses(testSetOf(surveyId), {});
    const version = { surveyId, version: TEST_VERSION, definition: definitionJson };
    await Versions.updateOne({ _id: versionId(surveyId, TEST_VERSION) }, version, { upsert: true });
    const load = new BulkLoad(testSetOf(surveyId), TEST_VERSION);
    let batch: LoadedResponse[] = [];
    for (const { state, answers, context, page, reached: asked } of simulate(survey, count, seed)) {
      states[state]++;
      for (const code of asked) reached[code]!++;
      const { [LANGUAGE_VARIABLE]: language = survey.language, ...attributes } = context;
      const seconds = Math.round(asked.length * (5 + 15 * random()));
      const startedAt = Date.now() - Math.round(random() ** 0.7 * SPREAD_MS) - seconds * 1000;
      const completedAt = state === 'complete' ? startedAt + seconds * 1000 : undefined;
      batch.push({
        state,
        language,
        page,
        attributes,
        startedAt,
        completedAt,
        seconds,
        answers: JSON.stringify(answers),
      });
      await pace();
      if (batch.length < BATCH) continue;
      await load.add(batch);
      batch = [];
    }
    await load.add(batch);
    await load.finish();
  });
  return { completed: states.complete, screenedOut: states['screened-out'], quotaFull: states['quota-full'], reached };
}
