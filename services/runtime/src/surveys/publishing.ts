import { createHash } from 'node:crypto';
import { isDuplicateKey, Problem } from '@canvass/platform';
import { parseSurvey, type Survey } from '@canvass/survey';
import { service } from '../context';
import { SpentTokens } from '../invitees/spent';
import { removeEveryInvitee } from '../invitees/store';
import { countingOf } from '../quotas/counting';
import { recount } from '../quotas/recount';
import { Responses, testSetOf } from '../responses/model';
import { wakeHousekeeping } from '../responses/retention';
import { removeUploads } from '../uploads/store';
import { headsSettled } from './heads';
import { Heads, Previews, versionId, Versions } from './model';

const PREVIEW_ROOM = 30_000_000;
const PREVIEW_MS = 86_400_000;

export function readDefinition(definition: string): Survey {
  const result = parseSurvey(JSON.parse(definition));
  if (!result.ok) throw new Problem('invalid-input', 'The survey is not valid.', { errors: result.errors });
  return result.survey;
}

export async function publishVersion(surveyId: string, version: number, definition: string): Promise<void> {
  const survey = readDefinition(definition);
  const { customId, retentionDays } = survey.settings;
  const countedFor = (await Heads.findById(surveyId).lean())?.countedFor ?? '';
  const taken = new Problem('conflict', `Another survey has the custom id "${customId}".`, {
    code: 'custom-id-taken',
    errors: [{ path: 'settings.customId', message: 'Another survey has this id.' }],
  });
  if (customId && customId !== surveyId && (await Heads.exists({ _id: customId }))) throw taken;
  try {
    await service.db.transaction(async (session) => {
      const _id = versionId(surveyId, version);
      const head = await Heads.findById(surveyId).session(session).lean();
      const stored = await Versions.findById(_id).session(session).lean();
      if (stored && stored.definition !== definition) {
        throw new Problem('conflict', `Version ${version} is already published.`, { code: 'version-exists' });
      }
      if (!stored) await Versions.insertMany([{ _id, surveyId, version, definition }], { session, lean: true });
      if (head && head.version > version) return;
      const changed = { ...head, _id: surveyId, version, customId, retentionDays: retentionDays || undefined };
      await Heads.collection.replaceOne({ _id: surveyId as never }, changed, { upsert: true, session });
    });
  } catch (error) {
    throw isDuplicateKey(error) && customId ? taken : error;
  }
  await headsSettled();
  // Only now has every replica stopped completing responses under the old scheme.
  if (countedFor !== countingOf(survey).scheme) await recount(surveyId);
  if (retentionDays) wakeHousekeeping();
}

export async function setPaused(surveyId: string, paused: boolean): Promise<void> {
  await Heads.updateOne({ _id: surveyId }, { $set: { paused }, $setOnInsert: { version: 0 } }, { upsert: true });
  await headsSettled();
}

export async function reloadSurvey(surveyId: string): Promise<void> {
  await Heads.updateOne({ _id: surveyId }, { $inc: { epoch: 1 } });
  await recount(surveyId);
  await headsSettled();
}

export async function deleteSurvey(surveyId: string): Promise<void> {
  await Heads.deleteOne({ _id: surveyId });
  await headsSettled();
  await Responses.deleteMany({ set: { $in: [surveyId, testSetOf(surveyId)] } });
  await removeUploads({ 'metadata.surveyId': surveyId });
  await removeEveryInvitee(surveyId);
  await Promise.all([Versions, Previews, SpentTokens].map((model) => model.collection.deleteMany({ surveyId })));
}

/** The same draft gives the same token, so an editor that previews on every save stores each state once. */
export async function createPreview(surveyId: string, definition: string, question: string): Promise<string> {
  readDefinition(definition);
  const digest = createHash('sha256').update(definition).digest('hex');
  const _id = service.keys.mac('preview', `${surveyId} ${question} ${digest}`);
  const update = {
    $set: { expires: new Date(Date.now() + PREVIEW_MS) },
    $setOnInsert: { surveyId, definition, question },
  };
  await Previews.updateOne({ _id }, update, { upsert: true });
  // The editor asks for one at every save, so the oldest go once a survey's previews outgrow their room.
  const kept = Math.ceil(PREVIEW_ROOM / definition.length) + 10;
  const oldest = await Previews.findOne({ surveyId }, 'expires').sort({ expires: -1 }).skip(kept).lean();
  if (oldest) await Previews.deleteMany({ surveyId, expires: { $lte: oldest.expires } });
  return `/s?preview=${_id}`;
}
