import { ReportsServiceService } from '@canvass/contracts/reporting/v1/reports';
import type { Imported } from '@canvass/exchange/read-import';
import { invalidField, newSecret, type Progress, type User } from '@canvass/platform';
import type { Survey } from '@canvass/survey';
import { PATIENT, runtime, service } from '../context';
import { checkedDefinition } from '../drafts/model';
import { changeSurveyDraft } from '../drafts/survey-draft';
import { createSurvey } from '../surveys/create';
import { isLinkTaken, Surveys } from '../surveys/model';

import { publish } from '../versions/publish';
import { planImages } from './images';
import { restoreResponses } from './responses';

export const reports = service.client('reporting', ReportsServiceService);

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

  if (draft.settings.access === 'password' && !draft.settings.password)
    warnings.push('The file has no password. Set one before you publish.');
  // A version cannot be published without one, and nobody needs to know it.
  for (const { settings } of versions) if (settings.access === 'password') settings.password ||= newSecret();

  const { relink, storeFor } = await planImages(imported.images, user);
  const { _id: id } = await createSurvey(folderId, relink(versions[0] ?? draft), user, async (id) => {
    await storeFor(id);
    const setDraft = (definition: Survey) =>
      changeSurveyDraft(id, { actor: user, change: () => ({ ...relink(definition), name: draft.name }) });
    if (versions.length) {
      // Paused before it is published, so that its link never takes an answer meanwhile.
      await Surveys.updateOne({ _id: id }, { paused: true });
      await runtime.setPaused({ surveyId: id, paused: true });
    }
    for (const version of versions) {
      await setDraft(version);
      await publish(id, user, { note: 'Imported', evenIfUnchanged: true });
    }
    await setDraft(draft);
    let [done, lacking] = [0, 0];
    for await (const batch of imported.responses?.() ?? []) {
      lacking += await restoreResponses(id, batch, imported.readUpload);
      progress((done += batch.length), total);
    }
    if (lacking) warnings.push(`${lacking} of the respondents' images are not in the file, and are left out.`);
    if (imported.reports?.length) {
      await reports.importReports(
        { surveyId: id, userId: user.id, reportsJson: JSON.stringify(relink(imported.reports)) },
        PATIENT,
      );
    }
  });
  if (total) warnings.push('The survey is published, to hold its responses, and paused. Resume it to take more.');
  return { id, name: draft.name, warnings };
}
