import { download, listOf, route, type Route } from '@canvass/platform';
import type { ResourceRule } from '@canvass/platform/access/authorizer';
import { MEDIA_TYPES } from '@canvass/tables';
import { z } from 'zod';
import { deleteInvitees, editInvitee, emailSchema, idsSchema, inviteeFields } from './edit';
import { attributeNames, exportInvitees, exportQuery, mailInvitees } from './export';
import { IMPORT_UPLOAD, importedSchema, importInvitees, previewImport, previewSchema, sourceFields } from './import';
import { inviteeSchema, listInvitees, listQuery } from './listing';
import type { Owner } from './model';

interface Place {
  root: '/invitations/{id}' | '/invitee-lists/{id}';
  /** For summaries: "an invitation". */
  noun: string;
  read: ResourceRule;
  change: ResourceRule;
  ownerOf(id: string): Promise<Owner>;
}

const PASTED_BYTES = 16 * 2 ** 20;

/** Invitations and reusable lists hold invitees in the same way. */
export function inviteeRoutes({ root, noun, read, change, ownerOf }: Place): Route[] {
  const source = { body: sourceFields, upload: IMPORT_UPLOAD, maxBodyBytes: PASTED_BYTES };
  return [
    route({
      method: 'get',
      path: `${root}/invitees`,
      summary: `List the invitees of ${noun}`,
      access: read,
      query: listQuery,
      response: listOf(inviteeSchema),
      handle: async ({ params, query }) => listInvitees(await ownerOf(params.id), query),
    }),
    route({
      method: 'get',
      path: `${root}/attributes`,
      summary: `List the attributes in ${noun}`,
      access: read,
      response: listOf(z.string()),
      handle: async ({ params }) => ({ items: await attributeNames(params.id), next: null }),
    }),
    route({
      method: 'post',
      path: `${root}/invitees/preview`,
      summary: `Show how a file would be read into ${noun}`,
      access: change,
      ...source,
      response: previewSchema,
      audit: false,
      handle: ({ body, file }) => previewImport({ ...body, file }),
    }),
    route({
      method: 'post',
      path: `${root}/invitees/import`,
      summary: `Import invitees into ${noun}`,
      access: change,
      ...source,
      response: importedSchema,
      job: true,
      handle: async ({ params, body, file, progress }) =>
        importInvitees(await ownerOf(params.id), { ...body, file }, progress),
    }),
    route({
      method: 'patch',
      path: `${root}/invitees/{inviteeId}`,
      summary: `Change an invitee of ${noun}`,
      access: change,
      body: inviteeFields,
      handle: async ({ params, body }) => editInvitee(await ownerOf(params.id), params.inviteeId, body),
    }),
    route({
      method: 'delete',
      path: `${root}/invitees`,
      summary: `Delete invitees of ${noun}`,
      access: change,
      body: z.strictObject({ ids: idsSchema }),
      handle: async ({ params, body }) => deleteInvitees(await ownerOf(params.id), body.ids),
    }),
    route({
      method: 'get',
      path: `${root}/invitees/export`,
      summary: `Export the invitees of ${noun}`,
      access: change,
      query: exportQuery,
      produces: [MEDIA_TYPES.csv, MEDIA_TYPES.xlsx],
      async handle({ params, query }) {
        const { content, name, type } = await exportInvitees(await ownerOf(params.id), query);
        return download(content, name, type);
      },
    }),
    route({
      method: 'post',
      path: `${root}/invitees/export`,
      summary: `Export the invitees of ${noun} by mail`,
      access: change,
      query: exportQuery,
      body: z.strictObject({ to: emailSchema }),
      handle: async ({ params, query, body, user }) => mailInvitees(await ownerOf(params.id), query, body.to, user.id),
    }),
  ];
}
