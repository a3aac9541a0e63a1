import type { User } from '@canvass/platform';
import { service } from '../context';
import { changeSurveyDraft } from '../drafts/survey-draft';
import { Surveys } from '../surveys/model';
import { readContent, type StoredFile } from './model';
import { textUse } from './usage';

/** The surveys that use a file, each with what the user may do to it. */
export async function surveysUsing({ use }: StoredFile, user: User) {
  const ids = await Surveys.distinct('_id', { $or: [{ draftUses: use }, { publishedUses: use }] });
  const rights = await service.access.rightsOf(user);
  const surveys = await service.access.locate('survey', ids);
  return surveys.map((survey) => ({ id: survey.id, name: survey.name, permissions: rights.on(survey) }));
}

/** Puts a style sheet's or template's new content into the drafts that hold the old, where the user may edit them. */
export async function updateDrafts(before: StoredFile, after: StoredFile, user: User): Promise<void> {
  if (before.use === after.use) return;
  const content = (await readContent(after)).toString();
  const follow = (text?: string) => (text && textUse(text) === before.use ? content : text);
  for (const { id, permissions } of await surveysUsing(before, user)) {
    if (!permissions.includes('M')) continue;
    await changeSurveyDraft(id, {
      actor: user,
      change(survey) {
        for (const styled of [survey.look, ...Object.values(survey.translations)]) styled.css = follow(styled.css);
        survey.look.template = follow(survey.look.template);
        return survey;
      },
    });
  }
}
