import { newId } from '@canvass/platform';
import type { Survey } from '@canvass/survey';
import { authoring } from '../context';
import { insertDraft } from '../drafts/model';
import { draftSummary } from '../drafts/survey-draft';
import { holdFolder } from '../folders/model';
import type { Actor } from '../names';
import { announce, Surveys, type StoredSurvey } from './model';
import { completeOrRemove } from './remove';

/** Stores a survey that the actor then administers. The caller has checked Cs on the folder. */
export async function createSurvey(folderId: string, definition: Survey, actor: Actor): Promise<StoredSurvey> {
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
  };
  await authoring.db.transaction(async (session) => {
    await holdFolder(folderId, session);
    await Surveys.insertMany([survey], { session, lean: true });
    await insertDraft(_id, definition, actor, session);
    await announce('created', survey, actor, session);
  });
  await completeOrRemove(survey, actor, () => authoring.access.grantOwnership(actor, 'survey', _id));
  return survey;
}
