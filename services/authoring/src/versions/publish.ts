import { invalidField, isDuplicateKey, isOutage, Problem, type FieldError } from '@canvass/platform';
import { questionsOf, type Survey } from '@canvass/survey';
import { service } from '../context';
import { assertRevision, readDraft, serialize } from '../drafts/model';
import { fingerprint } from '../drafts/survey-draft';
import { filesUsedBy } from '../files/usage';
import { beginSteps } from '../guide/model';
import { nameOf, type Actor } from '../names';
import { announce, getSurvey, Surveys, type StoredSurvey } from '../surveys/model';
import { deliverVersions } from './deliver';
import { versionId, Versions } from './model';
import { CUSTOM_ID_TAKEN, reviewDraft } from './review';

function refuse(code: string, causes: FieldError[]): void {
  if (!causes.length) return;
  const errors = causes.slice(0, 50).map(({ path, message }) => ({ path, message }));
  const detail = errors
    .slice(0, 3)
    .map(({ message }) => message)
    .join(' ');
  throw new Problem('unprocessable', `The draft cannot be published. ${detail}`, { code, errors });
}

/** False when somebody else has published since the survey was read. */
function storeVersion(
  { _id: surveyId, version: current }: StoredSurvey,
  definition: Survey,
  actor: Actor,
  note: string,
) {
  const version = current + 1;
  const published = {
    version,
    undelivered: true,
    linkId: definition.settings.customId ?? surveyId,
    publishedFingerprint: fingerprint(definition),
    publishedUses: filesUsedBy(definition),
  };
  const details = {
    note,
    questions: questionsOf(definition).length,
    publishedBy: nameOf(actor),
    publishedAt: new Date(),
  };
  return service.db.transaction(async (session) => {
    const { matchedCount } = await Surveys.updateOne({ _id: surveyId, version: current }, published, { session });
    if (!matchedCount) return false;
    const stored = { _id: versionId(surveyId, version), surveyId, version, json: serialize(definition), ...details };
    await Versions.insertMany([stored], { session, lean: true });
    await beginSteps(surveyId, ['publish'], actor, session);
    await announce('published', await getSurvey(surveyId, session), actor, session);
    return true;
  });
}

/** Makes the draft the next version, unless it is the published one already. On return the link serves it. */
export async function publish(
  id: string,
  actor: Actor,
  options: { note?: string; expected?: number; evenIfUnchanged?: boolean } = {},
): Promise<StoredSurvey> {
  const survey = await getSurvey(id);
  const draft = await readDraft(id);
  assertRevision(draft, options.expected);
  const latest = await Versions.findById(versionId(id, survey.version)).lean();
  if (options.evenIfUnchanged || latest?.json !== serialize(draft.definition)) {
    const { findings, changes } = await reviewDraft(id, draft.definition);
    refuse(
      'design-errors',
      findings.filter(({ severity }) => severity === 'error'),
    );
    refuse(
      'code-changes-meaning',
      changes.filter(({ refused }) => refused),
    );
    const stored = await storeVersion(survey, draft.definition, actor, options.note ?? '').catch((error: unknown) => {
      throw isDuplicateKey(error) ? invalidField(CUSTOM_ID_TAKEN.path, CUSTOM_ID_TAKEN.message, 'conflict') : error;
    });
    if (!stored) return publish(id, actor, options);
  }
  await deliverVersions(id).catch((error: unknown) => {
    if (!isOutage(error)) throw error;
    throw new Problem('unavailable', 'The version is stored, and goes live as soon as the runtime is back.');
  });
  return getSurvey(id);
}
