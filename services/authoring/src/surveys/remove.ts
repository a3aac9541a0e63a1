import { ResourceDeleted } from '@canvass/contracts/platform/v1/resources';
import { Problem } from '@canvass/platform';
import { PATIENT, runtime, service } from '../context';
import { Comments } from '../comments/model';
import { Drafts } from '../drafts/model';
import { GuideEntries } from '../guide/model';
import type { Actor } from '../names';
import { Translators } from '../translators/model';
import { Versions } from '../versions/model';
import { announce, Surveys, type StoredSurvey } from './model';

/** Removes all that this service holds of a survey. */
export function removeSurvey(survey: StoredSurvey, actor: Pick<Actor, 'id'>): Promise<void> {
  const surveyId = survey._id;
  return service.db.transaction(async (session) => {
    await Surveys.deleteOne({ _id: surveyId }, { session });
    await Drafts.deleteOne({ _id: surveyId }, { session });
    await Versions.deleteMany({ surveyId }, { session });
    await Comments.deleteMany({ surveyId }, { session });
    await Translators.deleteMany({ surveyId }, { session });
    await GuideEntries.deleteMany({ surveyId }, { session });
    await announce('deleted', survey, actor, session);
    await service.events.record(ResourceDeleted, { type: 'survey', id: surveyId }, session);
  });
}

const hasResponses = async (surveyId: string) =>
  Boolean((await runtime.getStatuses({ surveyIds: [surveyId] })).statuses[0]?.stored);

export async function deleteEmptySurvey(survey: StoredSurvey, actor: Actor): Promise<void> {
  const { _id: surveyId, paused } = survey;
  const refusal = new Problem('conflict', 'This survey has responses. Delete them first.', {
    code: 'survey-has-responses',
  });
  if (await hasResponses(surveyId)) throw refusal;
  if (survey.deliveredVersion) {
    // Closed before the last look, so that no answer arrives between it and the deletion.
    await runtime.setPaused({ surveyId, paused: true });
    if (await hasResponses(surveyId)) {
      await runtime.setPaused({ surveyId, paused });
      throw refusal;
    }
  }
  await runtime.deleteSurvey({ surveyId }, PATIENT);
  await removeSurvey(survey, actor);
}
