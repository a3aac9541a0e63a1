import { found, listOf, on, route } from '@canvass/platform';
import { choicesSchema, languageSchema, richTextSchema, type Choice } from '@canvass/survey';
import { z } from 'zod';
import { named, nameSchema } from '../names';
import { createdSchema } from '../surveys/routes';
import { BUILT_IN_LISTS, builtInChoices } from './built-in';
import { createReusable } from './create';
import { deleteReusable, listedReusable, listReusables, reusableQuery, Reusables, type ReusableType } from './model';

const MOST_BYTES = 4 * 2 ** 20;
const dropdownSchema = z.strictObject({ name: nameSchema, choices: choicesSchema });
const snippetSchema = z.strictObject({ name: nameSchema, html: richTextSchema });

export const listAndDeleteRoutes = (type: ReusableType, path: string) => [
  route({
    method: 'get',
    path,
    summary: `List the ${path.slice(1)} that you may use`,
    access: 'signed-in',
    query: reusableQuery,
    response: listOf(listedReusable),
    handle: ({ query, user }) => listReusables(type, query, user),
  }),
  route({
    method: 'delete',
    path: `${path}/{id}`,
    summary: `Delete a ${type}`,
    access: on(type, 'ADMIN'),
    handle: ({ params }) => deleteReusable(type, params.id),
  }),
];

/** Surveys and reports take a copy, so changing or deleting one of these changes none of them. */
function routesFor(
  type: Exclude<ReusableType, 'library'>,
  schema: z.ZodType<{ name: string; choices?: Choice[]; html?: string }>,
) {
  const path = `/${type}s`;
  return [
    ...listAndDeleteRoutes(type, path),
    route({
      method: 'post',
      path,
      summary: `Save a new ${type}`,
      access: 'signed-in',
      body: schema,
      maxBodyBytes: MOST_BYTES,
      response: createdSchema,
      status: 201,
      handle: ({ body, user }) => createReusable({ type, ...body, size: body.choices?.length ?? 0 }, user),
    }),
    route({
      method: 'get',
      path: `${path}/{id}`,
      summary: `Read a ${type}`,
      access: on(type, 'R'),
      response: schema,
      async handle({ params }) {
        const { name, choices, html } = found(await Reusables.findById(params.id).lean(), type);
        return { name, choices, html };
      },
    }),
    route({
      method: 'put',
      path: `${path}/{id}`,
      summary: `Change a ${type}`,
      access: on(type, 'M'),
      body: schema,
      maxBodyBytes: MOST_BYTES,
      async handle({ params, body }) {
        const change = { ...body, ...named(body.name), size: body.choices?.length ?? 0, updatedAt: new Date() };
        await Reusables.updateOne({ _id: params.id }, change);
      },
    }),
  ];
}

export const reusableRoutes = [
  ...routesFor('dropdown', dropdownSchema),
  ...routesFor('header', snippetSchema),
  ...routesFor('footer', snippetSchema),
  route({
    method: 'get',
    path: '/built-in-dropdowns/{list}',
    summary: 'Read the list "countries" or "languages" in any language',
    access: 'signed-in',
    query: z.object({ language: languageSchema.default('en') }),
    response: z.object({ choices: choicesSchema }),
    handle: async ({ params, query }) => ({
      choices: builtInChoices(
        found(
          BUILT_IN_LISTS.find((list) => list === params.list),
          'list',
        ),
        query.language,
      ),
    }),
  }),
];
