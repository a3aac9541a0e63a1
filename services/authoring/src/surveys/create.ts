import { AllOrNothing, newId, Problem } from '@canvass/platform';
import type { Survey } from '@canvass/survey';
import { PATIENT, runtime, service } from '../context';
import { insertDraft } from '../drafts/model';
import { draftSummary } from '../drafts/survey-draft';
import { removeUnfinishedFiles, revealFiles } from '../files/model';
import { holdFolder } from '../folders/model';
import type { Actor } from '../names';
import { announce, getSurvey, Surveys, type StoredSurvey } from './model';
import { removeSurvey } from './remove';

async function abandon(_id: string): Promise<void> {
  // From here on it cannot be revealed, even by work that is still running.
  const survey = await Surveys.findOneAndUpdate(
    { _id, unfinished: { $exists: true } },
    { unfinished: 'abandoned' },
  ).lean();
  if (!survey) return;
  if (survey.version || survey.paused) await runtime.deleteSurvey({ surveyId: _id }, PATIENT);
  await removeUnfinishedFiles(_id);
  await removeSurvey(survey, { id: survey.createdBy });
}

export const surveyCreations = new AllOrNothing(service, 'unfinished_surveys', abandon);

function reveal(_id: string, actor: Actor): Promise<StoredSurvey> {
  return service.db.transaction(async (session) => {
    const { matchedCount } = await Surveys.updateOne(
      { _id, unfinished: 'growing' },
      { $unset: { unfinished: 1 } },
      { session },
    );
    if (!matchedCount) throw new Problem('unavailable', 'Making the survey was interrupted. Start it again.');
    await revealFiles(_id, session);
    const survey = await getSurvey(_id, session);
    await announce('created', survey, actor, session);
    if (survey.version) await announce('published', survey, actor, session);
    return survey;
  });
}

/**
 * Stores a survey that the actor then administers. The caller has checked Cs on the folder.
 * Nobody sees it until `furnish` is done, and nothing of it stays if that fails or the process dies.
 */
export function createSurvey(
  folderId: string,
  definition: Survey,
  actor: Actor,
  furnish?: (id: string) => Promise<unknown>,
): Promise<StoredSurvey> {
  const _id = newId();
  const survey: StoredSurvey = {
    _id,
    ...draftSummary(definition, actor),
    folderId,
    createdBy: actor.id,
    createdAt: new Date(),
    version: 0,
    deliveredVersion: 0,
    publishedFingerprint: '',
    publishedUses: [],
    linkId: _id,
    paused: false,
    unfinished: 'growing',
  };
  return surveyCreations.run(_id, async () => {
    await service.db.transaction(async (session) => {
      await holdFolder(folderId, session);
      await Surveys.insertMany([survey], { session, lean: true });
      await insertDraft(_id, definition, actor, session);
    });
    await service.access.grantOwnership(actor, 'survey', _id);
    await furnish?.(_id);
    return reveal(_id, actor);
  });
}
