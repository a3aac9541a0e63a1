import { found, listOf, newId, Problem, route, type User } from '@canvass/platform';
import { z } from 'zod';
import { panelOf } from '../design/model';
import { attributesTested, definitionSchema, gather, Samples, type Sample } from './model';

const MOST_SAMPLES = 500;

const sampleFields = definitionSchema.extend({ name: z.string().trim().min(1, 'Give it a name.').max(200) });
const sampleSchema = sampleFields.extend({ id: z.string() }).meta({ id: 'Sample' });

const show = ({ _id: id, panelId: _panelId, ...fields }: Sample) => ({ id, ...fields });

async function store(user: User, fields: z.output<typeof sampleFields>, id?: string) {
  const panel = await panelOf(user);
  attributesTested(panel, fields);
  const sample = { ...fields, _id: id ?? newId(), panelId: panel._id };
  if (id) found(await Samples.findOneAndReplace({ _id: id, panelId: panel._id }, sample), 'sample');
  else if ((await Samples.countDocuments({ panelId: panel._id })) < MOST_SAMPLES)
    await Samples.insertMany([sample], { lean: true });
  else throw new Problem('too-large', `A panel has at most ${MOST_SAMPLES} samples.`);
  return show(sample);
}

export const sampleRoutes = [
  route({
    method: 'get',
    path: '/panel/samples',
    summary: 'List your sample definitions',
    access: 'signed-in',
    response: listOf(sampleSchema),
    handle: async ({ user }) => ({
      items: (
        await Samples.find({ panelId: (await panelOf(user))._id })
          .sort({ name: 1 })
          .lean()
      ).map(show),
      next: null,
    }),
  }),
  route({
    method: 'post',
    path: '/panel/samples',
    summary: 'Define a sample',
    access: 'signed-in',
    body: sampleFields,
    response: sampleSchema,
    status: 201,
    handle: ({ user, body }) => store(user, body),
  }),
  route({
    method: 'post',
    path: '/panel/samples/count',
    summary: 'Count whom a definition would draw now',
    access: 'signed-in',
    body: definitionSchema,
    response: z.object({
      matching: z.number(),
      size: z.number(),
      strata: z.array(z.object({ wanted: z.number(), matching: z.number() })),
    }),
    audit: false,
    handle: async ({ user, body }) => (await gather(await panelOf(user), body)).count(),
  }),
  route({
    method: 'put',
    path: '/panel/samples/{id}',
    summary: 'Change a sample definition',
    access: 'signed-in',
    body: sampleFields,
    response: sampleSchema,
    handle: ({ user, body, params }) => store(user, body, params.id),
  }),
  route({
    method: 'delete',
    path: '/panel/samples/{id}',
    summary: 'Delete a sample definition',
    access: 'signed-in',
    async handle({ user, params, auditAs }) {
      auditAs(
        found(await Samples.findOneAndDelete({ _id: params.id, panelId: (await panelOf(user))._id }).lean(), 'sample')
          .name,
      );
    },
  }),
];
