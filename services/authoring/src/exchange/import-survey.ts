import { ReportsServiceService } from '@canvass/contracts/reporting/v1/reports';
import type { Imported } from '@canvass/exchange/read-import';
import { invalidField, type Progress, type User } from '@canvass/platform';
import type { Survey } from '@canvass/survey';
import { authoring, PATIENT } from '../context';
import { checkedDefinition } from '../drafts/model';
import { changeSurveyDraft } from '../drafts/survey-draft';
import { createSurvey } from '../surveys/create';
import { isLinkTaken } from '../surveys/model';
import { completeOrRemove } from '../surveys/remove';
import { setPaused } from '../surveys/status-routes';
import { publish } from '../versions/publish';
import { withImages } from './images';
import { restoreResponses } from './responses';

export const reports = authoring.client('reporting', ReportsServiceService);

/** Reads every response once before anything is stored, so that a damaged file is refused and not undone. */
async function countResponses({ responses }: Imported): Promise<number> {
  let count = 0;
  for await (const batch of responses?.() ?? []) count += batch.length;
  return count;
}

async function dropTakenCustomIds(definitions: Survey[], warnings: string[]): Promise<void> {
  for (const customId of new Set(definitions.map(({ settings }) => settings.customId))) {
    if (!customId || !(await isLinkTaken(customId))) continue;
    for (const { settings } of definitions) if (settings.customId === customId) delete settings.customId;
    warnings.push(`The custom id "${customId}" is left out, since another survey has it.`);
  }
}

/** Stores an imported survey whole, or not at all. Responses bring along the versions that they were given on. */
export async function importSurvey(
  imported: Imported,
  draft: Survey,
  folderId: string,
  user: User,
  progress: Progress,
) {
  const warnings = [...imported.warnings];
  const total = await countResponses(imported);
  const versions = total ? (imported.versions ?? []).map(checkedDefinition) : [];
  if (total && !versions.length)
    throw invalidField('file', 'The file has responses, but not the versions that they answer.');
  await dropTakenCustomIds([draft, ...versions], warnings);

  return withImages(imported.images, user, async (relink) => {
    const survey = await createSurvey(folderId, relink(versions[0] ?? draft), user);
    const id = survey._id;
    const setDraft = (definition: Survey) =>
      changeSurveyDraft(id, { actor: user, change: () => ({ ...relink(definition), name: draft.name }) });
    await completeOrRemove(survey, user, async () => {
      for (const [index, version] of versions.entries()) {
        await setDraft(version);
        await publish(id, user, { note: 'Imported', evenIfUnchanged: true });
        if (!index) await setPaused(id, true, user);
      }
      await setDraft(draft);
      let done = 0;
      for await (const batch of imported.responses?.() ?? []) {
        await restoreResponses(id, batch);
        progress((done += batch.length), total);
      }
      if (imported.reports?.length) {
        await reports.importReports(
          { surveyId: id, userId: user.id, reportsJson: JSON.stringify(relink(imported.reports)) },
          PATIENT,
        );
      }
    });
    if (total) warnings.push('The survey is published, to hold its responses, and paused. Resume it to take more.');
    return { id, name: draft.name, warnings };
  });
}
