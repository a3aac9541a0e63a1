import { on, route } from '@canvass/platform';
import { randomInt } from 'node:crypto';
import { z } from 'zod';
import { PATIENT, runtime } from '../context';
import { readDraft } from '../drafts/model';
import { beginSteps } from '../guide/model';
import { readVersion } from '../versions/model';

const previewBody = z.strictObject({ question: z.string().max(255).optional().describe('Shows this question alone') });
const previewSchema = z.object({ path: z.string().describe('Good for a day. "&lang=xx" may follow') });

const preview = (surveyId: string, definition: object, questionCode = '') =>
  runtime.createPreview({ surveyId, definitionJson: JSON.stringify(definition), questionCode }, PATIENT);

export async function simulate(surveyId: string, count: number, seed = randomInt(2 ** 31)) {
  const definitionJson = JSON.stringify((await readDraft(surveyId)).definition);
  return runtime.simulate({ surveyId, definitionJson, count, seed }, { deadlineMs: 300_000 });
}

/** Ways to try a draft out that leave the real responses alone. */
export const trialRoutes = [
  route({
    method: 'post',
    path: '/surveys/{id}/preview',
    summary: 'Get a link that shows the draft or a version, and stores nothing',
    access: on('survey', 'R'),
    body: previewBody.extend({ version: z.int().min(1).optional() }),
    response: previewSchema,
    audit: false,
    async handle({ params: { id }, body }) {
      const definition = body.version ? await readVersion(id, body.version) : (await readDraft(id)).definition;
      return preview(id, definition, body.question);
    },
  }),
  route({
    method: 'post',
    path: '/libraries/{id}/preview',
    summary: "Get a link that shows a library's questions",
    access: on('library', 'R'),
    body: previewBody,
    response: previewSchema,
    audit: false,
    handle: async ({ params: { id }, body }) => preview(id, (await readDraft(id)).definition, body.question),
  }),
  route({
    method: 'post',
    path: '/surveys/{id}/simulate',
    summary: 'Replace the test data set with made-up respondents',
    access: on('survey', 'M'),
    body: z.strictObject({
      count: z.int().min(0).max(5000).default(100).describe('0 empties the test data set'),
      seed: z
        .int()
        .min(0)
        .max(2 ** 31)
        .optional(),
    }),
    response: z.object({
      completed: z.number(),
      screenedOut: z.number(),
      quotaFull: z.number(),
      reached: z.record(z.string(), z.number()).describe('How many respondents reached each question'),
    }),
    async handle({ params, body, user }) {
      const outcome = await simulate(params.id, body.count, body.seed);
      await beginSteps(params.id, ['test'], user);
      return outcome;
    },
  }),
];
