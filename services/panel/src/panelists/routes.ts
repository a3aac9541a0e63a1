import {
  containing,
  download,
  findPage,
  found,
  listOf,
  pageQuery,
  route,
  tableReading,
  type User,
  rejectionFields,
} from '@canvass/platform';
import { hashPassword, passwordSchema } from '@canvass/platform/passwords';
import { MEDIA_TYPES } from '@canvass/tables';
import { z } from 'zod';
import { service } from '../context';
import { panelOf } from '../design/model';
import { exportPanelists, importPanelists } from './files';
import { makeUpOf, makeUpSchema } from './make-up';
import { erasePanelist, Panelists, panelistSchema, showPanelist, STATUSES } from './model';
import { panelistSurveySchema, surveysOf } from './surveys';

const ownPanelist = async (user: User, _id: string) =>
  found(await Panelists.findOne({ _id, panelId: (await panelOf(user))._id }).lean(), 'panelist');

export const panelistRoutes = [
  route({
    method: 'get',
    path: '/panel/panelists',
    summary: 'List your panelists',
    access: 'signed-in',
    query: pageQuery.extend({
      search: z.string().max(200).optional(),
      status: z.enum(STATUSES).optional(),
      choice: z
        .string()
        .regex(/^\w+=\w+$/)
        .optional()
        .describe('Only those with this choice, as ATTRIBUTE=CODE'),
    }),
    response: listOf(panelistSchema),
    async handle({ user, query }) {
      const { search, status, choice } = query;
      const [code, chosen] = choice?.split('=') ?? [];
      const filter = {
        panelId: (await panelOf(user))._id,
        ...(status && { status }),
        ...(search && { $or: [{ email: containing(search) }, { name: containing(search) }] }),
        ...(code && { [`profile.${code}`]: chosen }),
      };
      const page = await findPage(Panelists, filter, query, { by: 'email', unique: true });
      return { ...page, items: page.items.map(showPanelist) };
    },
  }),
  route({
    method: 'get',
    path: '/panel/make-up',
    summary: 'Count your panelists by status and attribute',
    access: 'signed-in',
    response: makeUpSchema,
    handle: async ({ user }) => makeUpOf(await panelOf(user)),
  }),
  route({
    method: 'post',
    path: '/panel/panelists/import',
    summary: 'Import panelists',
    access: 'signed-in',
    upload: { maxBytes: 128 * 2 ** 20 },
    body: tableReading.extend({
      consent: z.string().trim().min(1).max(1000).default('Imported from a file').describe('How they agreed to join'),
    }),
    response: z.object({
      imported: z.number(),
      duplicates: z.number(),
      ...rejectionFields,
      ignoredColumns: z.array(z.string()),
    }),
    job: true,
    handle: ({ user, file, body, progress }) =>
      service.leases.await(`import ${user.id}`, async () => importPanelists(await panelOf(user), file, body, progress)),
  }),
  route({
    method: 'get',
    path: '/panel/panelists/export',
    summary: 'Export your panelists',
    access: 'signed-in',
    query: z.object({ format: z.enum(['csv', 'xlsx']).default('csv') }),
    produces: [MEDIA_TYPES.csv, MEDIA_TYPES.xlsx],
    handle: async ({ user, query: { format } }) =>
      download(exportPanelists(await panelOf(user), format), `panelists.${format}`, MEDIA_TYPES[format]),
  }),
  route({
    method: 'get',
    path: '/panel/panelists/{id}',
    summary: 'Read a panelist',
    access: 'signed-in',
    response: panelistSchema,
    handle: async ({ user, params }) => showPanelist(await ownPanelist(user, params.id)),
  }),
  route({
    method: 'get',
    path: '/panel/panelists/{id}/surveys',
    summary: 'List the surveys that a panelist was invited to',
    access: 'signed-in',
    response: listOf(panelistSurveySchema),
    async handle({ user, params }) {
      const surveys = await surveysOf((await ownPanelist(user, params.id))._id);
      return { items: surveys.map((survey) => panelistSurveySchema.parse(survey)), next: null };
    },
  }),
  route({
    method: 'put',
    path: '/panel/panelists/{id}/password',
    summary: "Set a panelist's password",
    access: 'signed-in',
    body: z.strictObject({ password: passwordSchema }),
    async handle({ user, params, body }) {
      const { _id } = await ownPanelist(user, params.id);
      await Panelists.updateOne(
        { _id },
        { $set: { passwordHash: await hashPassword(body.password) }, $inc: { epoch: 1 } },
      );
    },
  }),
  route({
    method: 'delete',
    path: '/panel/panelists/{id}',
    summary: 'Erase a panelist from every service',
    access: 'signed-in',
    handle: async ({ user, params }) => erasePanelist(await ownPanelist(user, params.id)),
  }),
];
