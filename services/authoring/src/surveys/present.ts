import { PERMISSIONS, type Rights } from '@canvass/platform';
import { z } from 'zod';
import { runtime, service } from '../context';
import { folderRefs, pathsOf } from '../folders/model';
import { pathSchema } from '../folders/routes';
import { linkOf, type StoredSurvey } from './model';

const statusSchema = z
  .enum(['open', 'unpublished', 'paused', 'not-started', 'ended', 'full', 'unknown'])
  .catch('unknown');

const nameOnlySchema = z.object({ id: z.string(), name: z.string(), kind: z.enum(['survey', 'poll']) });

export const summarySchema = nameOnlySchema
  .extend({
    description: z.string(),
    folders: pathSchema,
    permissions: z.array(z.enum(PERMISSIONS)),
    status: statusSchema.describe('"unknown" while the runtime does not answer'),
    paused: z.boolean(),
    version: z.number().describe('The published version, or 0'),
    changed: z.boolean().describe('Whether the draft differs from the published version'),
    url: z.string(),
    questions: z.number(),
    counts: z
      .object({ stored: z.number(), ongoing: z.number(), completed: z.number(), simulated: z.number() })
      .optional(),
    createdAt: z.date(),
    updatedAt: z.date(),
    updatedBy: z.string(),
  })
  .meta({ id: 'SurveySummary' });

export const listedSchema = z.union([summarySchema, nameOnlySchema]);

/** Authors go on working while the runtime is away; they only miss the status and the counts. */
async function statusesOf(surveyIds: string[]) {
  const reply = await runtime.getStatuses({ surveyIds }, { deadlineMs: 5000 }).catch(() => undefined);
  return reply?.statuses ?? [];
}

export async function summarize(surveys: StoredSurvey[], rights: Rights): Promise<z.output<typeof summarySchema>[]> {
  const [paths, statuses, { baseUrl }] = await Promise.all([
    pathsOf(surveys.map(({ folderId }) => folderId)),
    statusesOf(surveys.map(({ _id }) => _id)),
    service.settings.read(),
  ]);
  return surveys.map((survey, index) => {
    const { _id: id, name, kind, description, paused, version, questions, createdAt, updatedAt, updatedBy } = survey;
    const folders = paths.get(survey.folderId) ?? [];
    const live = statuses[index];
    return {
      ...{ id, name, kind, description, folders, paused, version, questions, createdAt, updatedAt, updatedBy },
      permissions: rights.on({ type: 'survey', id, ancestors: folderRefs(folders.map((folder) => folder.id)) }),
      status: version ? statusSchema.parse(live?.status) : 'unpublished',
      changed: survey.draftFingerprint !== survey.publishedFingerprint,
      url: linkOf(survey, baseUrl),
      counts: live && {
        stored: live.stored,
        ongoing: live.ongoing,
        completed: live.completed,
        simulated: live.simulated,
      },
    };
  });
}

export const hideIfForbidden = (summary: z.output<typeof summarySchema>) =>
  summary.permissions.length ? summary : nameOnlySchema.parse(summary);
