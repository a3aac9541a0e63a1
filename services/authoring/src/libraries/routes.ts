import { LIBRARY_FOLDER, on, route } from '@canvass/platform';
import { languageSchema, LIMITS, questionsOf, toSurvey } from '@canvass/survey';
import { z } from 'zod';
import { service } from '../context';
import { definitionBody, definitionSchema, expectedRevision, withTag } from '../drafts/http';
import { MOST_DEFINITION_BYTES, readDraft } from '../drafts/model';
import { asSeenBy } from '../drafts/password';
import { changeSurveyDraft } from '../drafts/survey-draft';
import { nameSchema } from '../names';
import { ancestorsOf } from '../reusables/model';
import { listAndDeleteRoutes } from '../reusables/routes';
import { createdSchema } from '../surveys/routes';
import { readVersions } from '../versions/model';
import { copyQuestions } from './copy-questions';
import { changeLibrary, createLibrary } from './library';

const copyBody = z.strictObject({
  questions: z.array(z.string().max(LIMITS.codeLength)).min(1, 'Choose a question.').max(200).describe('Their codes'),
  position: z.int().min(0).optional().describe('How many questions come before the copies; all, if left out'),
});

export const mayCreateLibraries = on('libraries', 'Cl', async () => LIBRARY_FOLDER.id);

export const libraryRoutes = [
  ...listAndDeleteRoutes('library', '/libraries'),
  route({
    method: 'get',
    path: '/library-folder',
    summary: 'Tell whether you may create question libraries',
    access: 'signed-in',
    response: z.object({ mayCreate: z.boolean() }),
    handle: async ({ user }) => ({ mayCreate: (await service.access.rightsOf(user)).may('Cl', LIBRARY_FOLDER) }),
  }),
  route({
    method: 'post',
    path: '/libraries',
    summary: 'Create a question library',
    access: mayCreateLibraries,
    body: z.strictObject({ name: nameSchema, language: languageSchema.optional() }),
    response: createdSchema,
    status: 201,
    handle: ({ body, user }) => createLibrary(toSurvey({ ...body, sections: [{}] }), user),
  }),
  route({
    method: 'get',
    path: '/libraries/{id}',
    summary: 'Read the name of a library and your permissions on it',
    access: on('library', 'R'),
    response: createdSchema.extend({ permissions: z.array(z.string()) }),
    async handle({ resource: { type, id, name }, user }) {
      return {
        id,
        name,
        permissions: (await service.access.rightsOf(user)).on({ type, id, ancestors: ancestorsOf('library') }),
      };
    },
  }),
  route({
    method: 'get',
    path: '/libraries/{id}/draft',
    summary: "Read a library's questions, in the form of a survey",
    access: on('library', 'R'),
    response: definitionSchema,
    handle: async ({ params, c }) => withTag(c, await readDraft(params.id)),
  }),
  route({
    method: 'put',
    path: '/libraries/{id}/draft',
    summary: "Save a library's questions",
    access: on('library', 'M'),
    body: definitionBody,
    maxBodyBytes: MOST_DEFINITION_BYTES,
    response: definitionSchema,
    handle: async ({ params, body, user, c }) =>
      withTag(c, await changeLibrary(params.id, { actor: user, expected: expectedRevision(c), change: () => body })),
  }),
  route({
    method: 'post',
    path: '/libraries/{id}/questions',
    summary: "Add a survey's questions to a library",
    access: on('library', 'M'),
    body: copyBody.extend({ surveyId: z.string() }),
    async handle({ params, body, user }) {
      await service.access.require(user, 'survey', 'R', body.surveyId);
      const source = (await readDraft(body.surveyId)).definition;
      await changeLibrary(params.id, {
        actor: user,
        change(library) {
          // A library keeps every translation that comes along.
          for (const language of Object.keys(source.translations)) {
            if (language !== library.language) library.translations[language] ??= { texts: {} };
          }
          return copyQuestions(source, library, body);
        },
      });
    },
  }),
  route({
    method: 'post',
    path: '/surveys/{id}/questions',
    summary: "Add a library's questions to a survey",
    access: on('survey', 'Mbl'),
    body: copyBody.extend({ libraryId: z.string() }),
    response: definitionSchema,
    async handle({ params, body, user, resource, c }) {
      await service.access.require(user, 'library', 'R', body.libraryId);
      const source = (await readDraft(body.libraryId)).definition;
      const retired = (await readVersions(params.id)).flatMap(questionsOf).map(({ code }) => code);
      const draft = await changeSurveyDraft(params.id, {
        actor: user,
        expected: expectedRevision(c),
        change: (survey) => copyQuestions(source, survey, { ...body, retired }),
      });
      return asSeenBy(user, resource, withTag(c, draft));
    },
  }),
];
