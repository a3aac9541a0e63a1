import { containing, findPage, listOf, on, pageQuery, PERMISSIONS, route, type Rights } from '@canvass/platform';
import { z } from 'zod';
import { service } from '../context';
import { named, nameSchema, searchSchema } from '../names';
import { browse } from './browse';
import { createFolder, deleteFolder, moveFolder } from './changes';
import { folderRefs, Folders, pathsOf, ROOT, type Folder } from './model';

const sortSchema = z.enum(['name', 'newest', 'oldest', 'changed']);
const descriptionSchema = z.string().max(2000);
export const pathSchema = z.array(z.object({ id: z.string(), name: z.string() }));

const folderSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    description: z.string(),
    sort: sortSchema,
    path: pathSchema.describe('From the root down to this folder'),
    permissions: z.array(z.enum(PERMISSIONS)),
    open: z.boolean().describe('False for a folder of which you may see only the name'),
  })
  .meta({ id: 'Folder' });

async function present(folders: Folder[], rights: Rights, open?: Set<string>) {
  const paths = await pathsOf(folders.map(({ _id }) => _id));
  return folders.map(({ _id: id, name, description, sort, ancestors }) => {
    const permissions = rights.on({ type: 'folder', id, ancestors: folderRefs(ancestors) });
    const path = paths.get(id) ?? [];
    return {
      id,
      name,
      description: permissions.length ? description : '',
      sort,
      path,
      permissions,
      open: open?.has(id) ?? true,
    };
  });
}

export const folderRoutes = [
  route({
    method: 'get',
    path: '/folders',
    summary: 'List the folders in a folder, or search all',
    access: 'signed-in',
    query: pageQuery.extend({ parent: z.string().optional(), search: searchSchema }),
    response: listOf(folderSchema),
    async handle({ query, user }) {
      const rights = await service.access.rightsOf(user);
      const { open, order, showForbidden } = await browse(rights, query.parent);
      const filter = {
        ...(query.parent && { parentId: query.parent }),
        ...(query.search && { name: containing(query.search) }),
        ...(open && !showForbidden && { _id: { $in: [...open] } }),
      };
      const { items, next } = await findPage(Folders, filter, query, order);
      return { items: await present(items, rights, open), next };
    },
  }),
  route({
    method: 'get',
    path: '/folders/{id}',
    summary: 'Read a folder; the main one is "root"',
    access: 'signed-in',
    response: folderSchema,
    async handle({ params, user }) {
      const rights = await service.access.rightsOf(user);
      const { folder } = await browse(rights, params.id);
      return (await present([folder!], rights))[0]!;
    },
  }),
  route({
    method: 'post',
    path: '/folders',
    summary: 'Create a folder',
    access: 'signed-in',
    body: z.strictObject({
      name: nameSchema,
      description: descriptionSchema.default(''),
      sort: sortSchema.default('name'),
      parentId: z.string().default(ROOT).describe('You need Cf on it'),
    }),
    response: z.object({ id: z.string(), name: z.string() }),
    status: 201,
    async handle({ body: { parentId, ...details }, user }) {
      await service.access.require(user, 'folder', 'Cf', parentId);
      const { _id: id, name } = await createFolder(parentId, details);
      await service.access.grantOwnership(user, 'folder', id);
      return { id, name };
    },
  }),
  route({
    method: 'patch',
    path: '/folders/{id}',
    summary: 'Change or move a folder',
    access: on('folder', 'M'),
    body: z
      .strictObject({ name: nameSchema, description: descriptionSchema, sort: sortSchema, parentId: z.string() })
      .partial(),
    async handle({ params, body: { name, parentId, ...details }, user }) {
      if (parentId) {
        // A move hands the folder to the administrators of its new place.
        await service.access.require(user, 'folder', 'ADMIN', params.id);
        await service.access.require(user, 'folder', 'Cf', parentId);
        await moveFolder(params.id, parentId);
      }
      await Folders.updateOne({ _id: params.id }, { ...(name && named(name)), ...details, updatedAt: new Date() });
    },
  }),
  route({
    method: 'delete',
    path: '/folders/{id}',
    summary: 'Delete an empty folder',
    access: on('folder', 'ADMIN'),
    handle: async ({ params }) => deleteFolder(params.id),
  }),
];
