import { on, route } from '@canvass/platform';
import { definitionBody, definitionSchema, expectedRevision, withTag } from './http';
import { MOST_DEFINITION_BYTES, readDraft } from './model';
import { asSeenBy } from './password';
import { changeSurveyDraft } from './survey-draft';

export const draftRoutes = [
  route({
    method: 'get',
    path: '/surveys/{id}/draft',
    summary: "Read a survey's draft, with an ETag",
    access: on('survey', 'R'),
    response: definitionSchema,
    handle: async ({ params, c, user, resource }) => asSeenBy(user, resource, withTag(c, await readDraft(params.id))),
  }),
  route({
    method: 'put',
    path: '/surveys/{id}/draft',
    summary: "Save a survey's draft",
    access: on('survey', 'M'),
    body: definitionBody,
    maxBodyBytes: MOST_DEFINITION_BYTES,
    response: definitionSchema,
    handle: async ({ params, body, user, c }) =>
      withTag(
        c,
        await changeSurveyDraft(params.id, { actor: user, expected: expectedRevision(c), change: () => body }),
      ),
  }),
];
