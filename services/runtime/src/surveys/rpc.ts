import { SurveysServiceService } from '@canvass/contracts/runtime/v1/surveys';
import { implement, Problem } from '@canvass/platform';
import { countResponses, countSimulated } from '../responses/counts';
import { currentOf } from './current';
import { TEST_VERSION, versionId, Versions } from './model';
import { createPreview, deleteSurvey, publishVersion, reloadSurvey, setPaused } from './publishing';
import { runSimulation } from './simulation';
import { statusOf } from './status';

async function describe(surveyId: string) {
  const [{ head, edition }, counts, simulated] = await Promise.all([
    currentOf(surveyId),
    countResponses(surveyId),
    countSimulated(surveyId),
  ]);
  const status = statusOf(head, edition);
  return { surveyId, status, ...counts, simulated, version: head?.version ?? 0, linkId: head?.customId ?? surveyId };
}

const done = () => ({});

export const surveysRpc = implement(SurveysServiceService, {
  publishVersion: ({ surveyId, version, definitionJson }) =>
    publishVersion(surveyId, version, definitionJson).then(done),
  setPaused: ({ surveyId, paused }) => setPaused(surveyId, paused).then(done),
  deleteSurvey: ({ surveyId }) => deleteSurvey(surveyId).then(done),
  reloadSurvey: ({ surveyId }) => reloadSurvey(surveyId).then(done),
  getStatuses: async ({ surveyIds }) => ({ statuses: await Promise.all(surveyIds.map(describe)) }),
  simulate: runSimulation,

  createPreview: async ({ surveyId, definitionJson, questionCode }) => ({
    path: await createPreview(surveyId, definitionJson, questionCode),
  }),

  async getVersions({ surveyId, afterVersion }) {
    const [versions, test] = await Promise.all([
      Versions.find({ surveyId, version: { $gt: afterVersion } })
        .sort({ version: 1 })
        .lean(),
      Versions.findById(versionId(surveyId, TEST_VERSION)).lean(),
    ]);
    if (!versions.length && !test && !(await Versions.exists({ surveyId }))) {
      throw new Problem('not-found', 'The survey has not been published.');
    }
    return {
      versions: versions.map(({ version, definition }) => ({ version, definitionJson: definition })),
      testDefinitionJson: test?.definition ?? '',
    };
  },
});
