import { checkDesign, diffSurveys, refusedChanges, type Survey } from '@canvass/survey';
import { z } from 'zod';
import { isLinkTaken } from '../surveys/model';
import { readVersions } from './model';

const place = {
  path: z.string(),
  question: z.string().optional(),
  message: z.string(),
  subject: z.string().optional(),
};

export const changeSchema = z
  .object({ kind: z.string(), ...place, consequence: z.string(), refused: z.boolean() })
  .meta({ id: 'SurveyChange' });

export const reviewSchema = z.object({
  findings: z.array(z.object({ severity: z.enum(['error', 'warning']), code: z.string(), ...place })),
  changes: z.array(changeSchema).describe('How the draft differs from the published version'),
});

export const CUSTOM_ID_TAKEN = {
  severity: 'error',
  code: 'custom-id-taken',
  path: 'settings.customId',
  message: 'Another survey has this custom id.',
} as const;

/** All that stands between a draft and its publication. */
export async function reviewDraft(surveyId: string, draft: Survey): Promise<z.output<typeof reviewSchema>> {
  const versions = await readVersions(surveyId);
  const published = versions.at(-1);
  const { customId } = draft.settings;
  const taken = customId && (await isLinkTaken(customId, surveyId));
  return {
    findings: [...checkDesign(draft), ...(taken ? [CUSTOM_ID_TAKEN] : [])],
    changes: published
      ? [...refusedChanges(versions, draft), ...diffSurveys(published, draft).filter(({ refused }) => !refused)]
      : [],
  };
}
