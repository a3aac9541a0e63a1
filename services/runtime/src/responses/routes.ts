import { download, findPage, flag, found, listOf, on, pageQuery, route } from '@canvass/platform';
import { conditionSchema } from '@canvass/survey';
import { z } from 'zod';
import { openUpload } from '../uploads/store';
import { countResponses } from './counts';
import { isLive, LIVE_STATES, Responses, testSetOf } from './model';
import { removeResponses } from './remove';
import { reopenAndMail, reopenedSchema } from './reopen-and-mail';
import { searchResponses } from './search';
import { describeResponse, responseDetailSchema, responseSchema, summarize } from './view';

const MOST_IDS = 1_000;

const ids = z.array(z.string().max(64)).min(1).max(MOST_IDS);
const setOf = (surveyId: string, test?: boolean) => (test ? testSetOf(surveyId) : surveyId);

function jsonOrText(text: unknown): unknown {
  try {
    return JSON.parse(String(text));
  } catch {
    return text;
  }
}

const listQuery = pageQuery.extend({
  state: z.enum(LIVE_STATES).optional(),
  language: z.string().max(20).optional(),
  from: z.iso.datetime({ offset: true }).optional().describe('Started at or after'),
  to: z.iso.datetime({ offset: true }).optional().describe('Started before'),
  search: z.string().max(200).optional().describe('An id, or text in an answer or attribute'),
  filter: z
    .string()
    .max(10_000)
    .transform(jsonOrText)
    .pipe(conditionSchema as z.ZodType)
    .optional()
    .describe('A condition, as JSON'),
  test: flag.describe('The simulated data set'),
});

export const responseRoutes = [
  route({
    method: 'get',
    path: '/surveys/{id}/counts',
    summary: 'Count the responses',
    access: on('survey', 'R'),
    response: z.object({ stored: z.number(), ongoing: z.number(), completed: z.number() }),
    handle: ({ params }) => countResponses(params.id),
  }),

  route({
    method: 'get',
    path: '/surveys/{id}/responses',
    summary: 'List responses, the latest changed first',
    access: on('survey', 'Srv'),
    query: listQuery,
    response: listOf(responseSchema),
    async handle({ params, query }) {
      const { state, language, from, to, search, filter, test } = query;
      const startedAt = { ...(from && { $gte: Date.parse(from) }), ...(to && { $lt: Date.parse(to) }) };
      const stored = {
        set: setOf(params.id, test),
        state: state ?? isLive,
        ...(language && { language }),
        ...((from || to) && { startedAt }),
      };
      const page = (paging: z.output<typeof pageQuery>) =>
        findPage(Responses, stored, paging, { by: 'changedAt', descending: true });
      const { items, next } = await searchResponses(page, query, { search, filter: filter as never });
      return { items: items.map(summarize), next };
    },
  }),

  route({
    method: 'get',
    path: '/surveys/{id}/responses/{responseId}',
    summary: 'View a response',
    access: on('survey', 'Srv'),
    audit: true,
    response: responseDetailSchema,
    async handle({ params }) {
      const set = { $in: [params.id, testSetOf(params.id)] };
      return describeResponse(
        found(await Responses.findOne({ _id: params.responseId, set, state: isLive }).lean(), 'response'),
      );
    },
  }),

  route({
    method: 'get',
    path: '/surveys/{id}/responses/{responseId}/images/{imageId}',
    summary: 'Download an image that a respondent uploaded',
    access: on('survey', 'Srv'),
    produces: ['image/jpeg', 'image/png', 'image/webp'],
    async handle({ params }) {
      const { content, type } = found(await openUpload(params.id, params.responseId, params.imageId), 'image');
      return download(content, `${params.imageId}.${type.split('/')[1]}`, type, { inline: true });
    },
  }),

  route({
    method: 'delete',
    path: '/surveys/{id}/responses/{responseId}',
    summary: 'Delete a response',
    access: on('survey', 'Sra'),
    async handle({ params }) {
      const set = { $in: [params.id, testSetOf(params.id)] };
      const response = found(
        await Responses.findOne({ _id: params.responseId, set, state: isLive }).lean(),
        'response',
      );
      await removeResponses(response.set, { _id: response._id });
    },
  }),

  route({
    method: 'post',
    path: '/surveys/{id}/responses/delete',
    summary: 'Delete chosen, incomplete or all responses',
    access: on('survey', 'Sra'),
    job: true,
    body: z
      .strictObject({
        ids: ids.optional(),
        scope: z.enum(['incomplete', 'all']).optional(),
        test: z.boolean().optional(),
      })
      .refine((body) => !body.ids !== !body.scope, { path: ['scope'], message: 'Give either "ids" or "scope".' }),
    response: z.object({ deleted: z.number() }),
    async handle({ params, body, progress }) {
      const filter = body.ids ? { _id: { $in: body.ids } } : body.scope === 'incomplete' ? { state: 'incomplete' } : {};
      return { deleted: await removeResponses(setOf(params.id, body.test), filter, progress) };
    },
  }),

  route({
    method: 'post',
    path: '/surveys/{id}/responses/reopen',
    summary: 'Reopen responses and mail their links',
    access: on('survey', 'Sra'),
    body: z.strictObject({
      responses: z
        .array(z.strictObject({ id: z.string().max(64), email: z.email().optional() }))
        .min(1)
        .max(MOST_IDS),
      subject: z.string().max(255).optional(),
      message: z
        .string()
        .max(10_000)
        .includes('{0}', { message: 'The message needs {0}, where the link goes.' })
        .optional(),
    }),
    response: z.object({ items: z.array(reopenedSchema) }),
    handle: async ({ params, body }) => ({ items: await reopenAndMail(params.id, body) }),
  }),
];
