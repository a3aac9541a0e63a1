import { hashSecret, invalidField } from '@canvass/platform';
import { questionsOf, type Survey } from '@canvass/survey';
import { service } from '../context';
import { filesUsedBy } from '../files/usage';
import { beginSteps, stepsTouched } from '../guide/model';
import { named, nameOf, type Actor } from '../names';
import { announce, getSurvey, Surveys } from '../surveys/model';
import { Translators } from '../translators/model';
import { replaceDraft, type Draft, type DraftChange } from './model';

/** Covers what respondents can see, so the name counts only where it stands in for a heading. */
export const fingerprint = ({ name, description: _description, ...content }: Survey) =>
  hashSecret(JSON.stringify([content.texts.heading || name, content]));

/** The fields of a stored survey that follow from its draft. */
export function draftSummary(definition: Survey, actor: Actor) {
  return {
    ...named(definition.name),
    description: definition.description ?? '',
    kind: definition.kind,
    questions: questionsOf(definition).length,
    draftFingerprint: fingerprint(definition),
    draftUses: filesUsedBy(definition),
    updatedBy: nameOf(actor),
    updatedAt: new Date(),
  };
}

export function changeSurveyDraft(id: string, change: DraftChange): Promise<Draft> {
  return service.db.transaction(async (session) => {
    const { previous, ...draft } = await replaceDraft(id, change, session);
    if (!previous) return draft;
    const { definition } = draft;
    if (previous.kind === 'survey' && definition.kind === 'poll')
      throw invalidField('kind', 'A survey cannot become a poll.');
    await Surveys.updateOne({ _id: id }, draftSummary(definition, change.actor), { session });
    // A link must not come back to life if its language is added again.
    await Translators.deleteMany(
      { surveyId: id, language: { $nin: Object.keys(definition.translations) } },
      { session },
    );
    await beginSteps(id, stepsTouched(previous, definition), change.actor, session);
    if (previous.name !== definition.name || previous.kind !== definition.kind) {
      await announce('changed', await getSurvey(id, session), change.actor, session);
    }
    return draft;
  });
}
