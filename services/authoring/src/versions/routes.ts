import { findPage, listOf, on, pageQuery, route } from '@canvass/platform';
import { diffSurveys, questionsOf, type Question } from '@canvass/survey';
import { z } from 'zod';
import { plugins, service } from '../context';
import { definitionSchema, expectedRevision, withTag } from '../drafts/http';
import { readDraft } from '../drafts/model';
import { asSeenBy } from '../drafts/password';
import { changeSurveyDraft } from '../drafts/survey-draft';
import { linkOf } from '../surveys/model';
import { readVersion, readVersions, Versions } from './model';
import { publish } from './publish';
import { changeSchema, reviewDraft, reviewSchema } from './review';

const versionSchema = z.object({
  version: z.number(),
  note: z.string(),
  questions: z.number(),
  publishedBy: z.string(),
  publishedAt: z.date(),
});

/** The codes of a question's choices, rows, columns, groups and in-text elements. */
function codesIn(part: unknown): string[] {
  if (typeof part !== 'object' || part === null) return [];
  return Object.entries(part).flatMap(([key, value]) => (key === 'code' ? [String(value)] : codesIn(value)));
}
const partCodes = ({ code: _code, validators: _validators, ...parts }: Question) => [
  ...codesIn(parts),
  ...parts.inText.map(({ name }) => name),
];

export const versionRoutes = [
  route({
    method: 'post',
    path: '/surveys/{id}/publish',
    summary: "Publish a survey's draft",
    access: on('survey', 'M'),
    body: z.strictObject({ note: z.string().max(500).optional() }),
    response: z.object({ version: z.number(), url: z.string() }),
    async handle({ params, body, user, resource, c }) {
      await plugins.before('survey.publish', { surveyId: params.id, name: resource.name, by: user });
      const survey = await publish(params.id, user, { note: body.note, expected: expectedRevision(c) });
      return { version: survey.version, url: linkOf(survey, (await service.settings.read()).baseUrl) };
    },
  }),
  route({
    method: 'get',
    path: '/surveys/{id}/check',
    summary: "Check a draft's design, and compare it with the published version",
    access: on('survey', 'R'),
    response: reviewSchema,
    handle: async ({ params }) => reviewDraft(params.id, (await readDraft(params.id)).definition),
  }),
  route({
    method: 'get',
    path: '/surveys/{id}/published-codes',
    summary: 'List every code that any version has used',
    access: on('survey', 'R'),
    response: z.object({ questions: z.array(z.object({ code: z.string(), parts: z.array(z.string()) })) }),
    async handle({ params }) {
      const used = new Map<string, Set<string>>();
      for (const question of (await readVersions(params.id)).flatMap(questionsOf)) {
        used.set(question.code, new Set([...(used.get(question.code) ?? []), ...partCodes(question)]));
      }
      return { questions: [...used].map(([code, parts]) => ({ code, parts: [...parts] })) };
    },
  }),
  route({
    method: 'get',
    path: '/surveys/{id}/versions',
    summary: 'List published versions, newest first',
    access: on('survey', 'R'),
    query: pageQuery,
    response: listOf(versionSchema),
    async handle({ params, query }) {
      const { items, next } = await findPage(Versions, { surveyId: params.id }, query, {
        by: 'version',
        descending: true,
      });
      return { items: items.map((version) => versionSchema.parse(version)), next };
    },
  }),
  route({
    method: 'get',
    path: '/surveys/{id}/versions/{version}',
    summary: 'Read a published version',
    access: on('survey', 'R'),
    response: definitionSchema,
    handle: async ({ params, user, resource }) =>
      asSeenBy(user, resource, await readVersion(params.id, params.version)),
  }),
  route({
    method: 'get',
    path: '/surveys/{id}/versions/{version}/changes',
    summary: 'Compare a version with the one before it',
    access: on('survey', 'R'),
    response: z.object({ changes: z.array(changeSchema) }),
    async handle({ params }) {
      const definition = await readVersion(params.id, params.version);
      const before = Number(params.version) - 1;
      return { changes: before ? diffSurveys(await readVersion(params.id, before), definition) : [] };
    },
  }),
  route({
    method: 'post',
    path: '/surveys/{id}/versions/{version}/restore',
    summary: 'Replace the draft with a published version',
    access: on('survey', 'M'),
    response: definitionSchema,
    async handle({ params, user, c }) {
      const version = await readVersion(params.id, params.version);
      const draft = await changeSurveyDraft(params.id, {
        actor: user,
        expected: expectedRevision(c),
        change: ({ name, description, kind }) => ({ ...version, name, description, kind }),
      });
      return withTag(c, draft);
    },
  }),
];
