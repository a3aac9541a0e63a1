import {
  containing,
  download,
  findPage,
  flag,
  found,
  invalidField,
  listOf,
  pageQuery,
  parseInput,
  Problem,
  route,
  type User,
} from '@canvass/platform';
import { styleSchema } from '@canvass/survey';
import { z } from 'zod';
import { nameSchema, searchSchema } from '../names';
import { FINISHED } from '../unfinished';
import { FILE_KINDS, MOST_FILE_BYTES } from './inspect';
import { addressOf, COMMON, deleteFile, Files, readContent, storeFile, type StoredFile } from './model';
import { surveysUsing, updateDrafts } from './users-of-file';

const kindSchema = z.enum(FILE_KINDS);
const scopeSchema = z.enum(['mine', 'common']);

const fileSchema = z
  .object({
    id: z.string(),
    kind: kindSchema,
    scope: scopeSchema,
    name: z.string(),
    size: z.number(),
    updatedAt: z.date(),
    url: z.string().optional().describe('The public address of an image'),
  })
  .meta({ id: 'UploadedFile' });

const present = (file: StoredFile) =>
  fileSchema.parse({
    ...file,
    id: file._id,
    scope: file.owner === COMMON ? 'common' : 'mine',
    url: file.kind === 'image' ? addressOf(file) : undefined,
  });

const ownerFor = (scope: z.output<typeof scopeSchema>, user: User) => (scope === 'common' ? COMMON : user.id);

function requireWriter(owner: string, user: User): void {
  if (owner === COMMON && !user.superuser)
    throw new Problem('forbidden', 'Only a superuser may change the common files.');
}

const readable = async (id: string, user: User): Promise<StoredFile> =>
  found(await Files.findOne({ _id: id, owner: { $in: [user.id, COMMON] } }).lean(), 'file');

async function writable(id: string, user: User): Promise<StoredFile> {
  const file = await readable(id, user);
  requireWriter(file.owner, user);
  return file;
}

async function replaceContent(file: StoredFile, content: Buffer, user: User): Promise<StoredFile> {
  const replaced = await storeFile(file, content);
  await updateDrafts(file, replaced, user);
  return replaced;
}

export const fileRoutes = [
  route({
    method: 'get',
    path: '/files',
    summary: 'List your files and the common ones',
    access: 'signed-in',
    query: pageQuery.extend({ kind: kindSchema.optional(), scope: scopeSchema.optional(), search: searchSchema }),
    response: listOf(fileSchema),
    async handle({ query, user }) {
      const filter = {
        ...FINISHED,
        owner: { $in: query.scope ? [ownerFor(query.scope, user)] : [user.id, COMMON] },
        kind: { $in: query.kind ? [query.kind] : [...FILE_KINDS] },
        ...(query.search && { name: containing(query.search) }),
      };
      const { items, next } = await findPage(Files, filter, query, { by: 'sortName' });
      return { items: items.map(present), next };
    },
  }),
  route({
    method: 'post',
    path: '/files',
    summary: 'Upload a file',
    access: 'signed-in',
    upload: { maxBytes: MOST_FILE_BYTES },
    body: z.strictObject({
      kind: kindSchema,
      scope: scopeSchema.default('mine'),
      name: z.string().optional(),
      replace: flag,
    }),
    response: fileSchema,
    status: 201,
    async handle({ body, file, user }) {
      const { name } = parseInput(z.object({ name: nameSchema }), { name: body.name?.trim() || file.name });
      const place = { kind: body.kind, owner: ownerFor(body.scope, user), name };
      requireWriter(place.owner, user);
      const existing = body.replace && (await Files.findOne(place).lean());
      const content = await file.bytes();
      return present(await (existing ? replaceContent(existing, content, user) : storeFile(place, content)));
    },
  }),
  route({
    method: 'get',
    path: '/files/{id}/content',
    summary: 'Download a file',
    access: 'signed-in',
    produces: ['application/octet-stream'],
    async handle({ params, user }) {
      const file = await readable(params.id, user);
      // Never the file's own type, so that no browser shows it as a page of this origin.
      return download(await readContent(file), file.name, 'application/octet-stream');
    },
  }),
  route({
    method: 'put',
    path: '/files/{id}/content',
    summary: 'Edit a style sheet or template',
    access: 'signed-in',
    body: z.strictObject({ text: styleSchema }),
    async handle({ params, body, user }) {
      const file = await writable(params.id, user);
      if (file.kind !== 'css' && file.kind !== 'template')
        throw invalidField('text', 'Only style sheets and templates can be edited.');
      await replaceContent(file, Buffer.from(body.text), user);
    },
  }),
  route({
    method: 'get',
    path: '/files/{id}/uses',
    summary: 'List the surveys that use a file',
    access: 'signed-in',
    response: z.object({
      surveys: z.array(z.object({ id: z.string(), name: z.string() })),
      others: z.number().describe('How many more there are, which you may not see'),
    }),
    async handle({ params, user }) {
      const all = await surveysUsing(await readable(params.id, user), user);
      const surveys = all.filter(({ permissions }) => permissions.length).map(({ id, name }) => ({ id, name }));
      return { surveys, others: all.length - surveys.length };
    },
  }),
  route({
    method: 'delete',
    path: '/files/{id}',
    summary: 'Delete a file',
    access: 'signed-in',
    query: z.object({ force: flag.describe('Deletes it although surveys use it') }),
    async handle({ params, query, user }) {
      const file = await writable(params.id, user);
      if (!query.force && (await surveysUsing(file, user)).length) {
        throw new Problem('conflict', 'Surveys use this file. See its uses, or send force=true.', {
          code: 'file-in-use',
        });
      }
      await deleteFile(file);
    },
  }),
];
