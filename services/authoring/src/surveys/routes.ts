import { containing, findPage, listOf, on, pageQuery, route } from '@canvass/platform';
import { z } from 'zod';
import { plugins, service } from '../context';
import { definitionBody } from '../drafts/http';
import { MOST_DEFINITION_BYTES, readDraft } from '../drafts/model';
import { mayKnowPassword } from '../drafts/password';
import { changeSurveyDraft } from '../drafts/survey-draft';
import { browse } from '../folders/browse';
import { holdFolder, ROOT } from '../folders/model';
import { readableSurveys } from '../folders/visibility';
import { nameSchema, searchSchema, type Actor } from '../names';
import { FINISHED } from '../unfinished';
import { createSurvey } from './create';
import { announce, getSurvey, Surveys } from './model';
import { hideIfForbidden, listedSchema, summarize, summarySchema } from './present';
import { deleteEmptySurvey } from './remove';

export const createdSchema = z.object({ id: z.string(), name: z.string() });
export const folderQuery = z.object({ folder: z.string().default(ROOT).describe('You need Cs on it') });

function moveSurvey(id: string, folderId: string, actor: Actor) {
  return service.db.transaction(async (session) => {
    await holdFolder(folderId, session);
    await Surveys.updateOne({ _id: id }, { folderId }, { session });
    await announce('changed', await getSurvey(id, session), actor, session);
  });
}

export const surveyRoutes = [
  route({
    method: 'get',
    path: '/surveys',
    summary: 'List the surveys and polls in a folder, or search all',
    access: 'signed-in',
    query: pageQuery.extend({
      folder: z.string().optional(),
      search: searchSchema,
      kind: z.enum(['survey', 'poll']).optional(),
    }),
    response: listOf(listedSchema),
    async handle({ query, user }) {
      const rights = await service.access.rightsOf(user);
      const { order, showForbidden } = await browse(rights, query.folder);
      const text = query.search && containing(query.search);
      const conditions = [
        FINISHED,
        { ...(query.folder && { folderId: query.folder }), ...(query.kind && { kind: query.kind }) },
        text ? { $or: [{ name: text }, { description: text }, { _id: query.search }, { linkId: query.search }] } : {},
        showForbidden && !text ? {} : await readableSurveys(rights),
      ];
      const { items, next } = await findPage(Surveys, { $and: conditions }, query, order);
      return { items: (await summarize(items, rights)).map(hideIfForbidden), next };
    },
  }),
  route({
    method: 'post',
    path: '/surveys',
    summary: 'Create a survey or poll',
    access: 'signed-in',
    query: folderQuery,
    body: definitionBody,
    maxBodyBytes: MOST_DEFINITION_BYTES,
    response: createdSchema,
    status: 201,
    async handle({ query, body, user }) {
      await service.access.require(user, 'folder', 'Cs', query.folder);
      const { _id: id, name } = await createSurvey(query.folder, body, user);
      return { id, name };
    },
  }),
  route({
    method: 'get',
    path: '/surveys/{id}',
    summary: "Read a survey's place, status and link",
    access: on('survey', 'R'),
    response: summarySchema,
    handle: async ({ params, user }) =>
      (await summarize([await getSurvey(params.id)], await service.access.rightsOf(user)))[0]!,
  }),
  route({
    method: 'patch',
    path: '/surveys/{id}',
    summary: 'Rename, move or convert a survey',
    access: on('survey', 'M'),
    body: z
      .strictObject({
        name: nameSchema,
        description: z.string().max(2000),
        kind: z.literal('survey').describe('Converts a poll, for good'),
        folderId: z.string().describe('You need ADMIN on the survey and Cs on the folder'),
      })
      .partial(),
    async handle({ params, body: { folderId, ...details }, user }) {
      if (folderId) {
        await service.access.require(user, 'survey', 'ADMIN', params.id);
        await service.access.require(user, 'folder', 'Cs', folderId);
        await moveSurvey(params.id, folderId, user);
      }
      await changeSurveyDraft(params.id, { actor: user, change: (draft) => ({ ...draft, ...details }) });
    },
  }),
  route({
    method: 'post',
    path: '/surveys/{id}/copy',
    summary: 'Copy a survey, without its responses',
    access: on('survey', 'R'),
    body: z.strictObject({ name: nameSchema, folderId: z.string().optional() }),
    response: createdSchema,
    status: 201,
    async handle({ params, body, user, resource }) {
      const folderId = body.folderId ?? (await getSurvey(params.id)).folderId;
      await service.access.require(user, 'folder', 'Cs', folderId);
      const { definition } = await readDraft(params.id);
      delete definition.settings.customId;
      if (!(await mayKnowPassword(user, resource))) delete definition.settings.password;
      const { _id: id, name } = await createSurvey(folderId, { ...definition, name: body.name }, user);
      return { id, name };
    },
  }),
  route({
    method: 'delete',
    path: '/surveys/{id}',
    summary: 'Delete a survey that has no responses',
    access: on('survey', 'ADMIN'),
    async handle({ params, user, resource }) {
      await plugins.before('survey.delete', { surveyId: params.id, name: resource.name, by: user });
      await deleteEmptySurvey(await getSurvey(params.id), user);
    },
  }),
];
