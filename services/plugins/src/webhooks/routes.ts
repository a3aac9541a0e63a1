import { checkAddress, findPage, found, listOf, newOrderedId, on, pageQuery, Problem, route } from '@canvass/platform';
import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import { service } from '../context';
import { Deliveries } from '../events/deliveries';
import { wakeDispatcher } from '../events/dispatcher';
import { SURVEY_EVENT_TYPES } from '../events/types';
import { removeWebhooks, SECRET_PURPOSE, Webhooks, type Webhook } from './model';

const MOST_WEBHOOKS = 20;

const webhookFields = z.strictObject({
  url: z.string().max(2000),
  events: z.array(z.enum(SURVEY_EVENT_TYPES)).min(1, 'Choose at least one event.').max(20),
});
const webhookSchema = z.object({ ...webhookFields.shape, id: z.string(), enabled: z.boolean() });

const deliverySchema = z.object({
  id: z.string(),
  type: z.string(),
  state: z.enum(['pending', 'delivered', 'failed', 'dropped']),
  createdAt: z.date(),
  attempts: z.number(),
  outcome: z.string().nullable(),
});

const show = (webhook: Webhook) => webhookSchema.parse({ ...webhook, id: webhook._id });
const checkUrl = (url: string) => checkAddress(url, service.host.config.CANVASS_ALLOWED_HOSTS);

/** A webhook carries answers out, so it takes the permission to manage them. */
const mayManage = on('survey', 'Sra', async ({ id }) => (await Webhooks.findById(id).lean())?.surveyId);

export const webhookRoutes = [
  route({
    method: 'get',
    path: '/surveys/{id}/webhooks',
    summary: "List a survey's webhooks",
    access: on('survey', 'Sra'),
    response: listOf(webhookSchema),
    handle: async ({ params }) => ({
      items: (await Webhooks.find({ surveyId: params.id }).sort({ _id: 1 }).lean()).map(show),
      next: null,
    }),
  }),
  route({
    method: 'post',
    path: '/surveys/{id}/webhooks',
    summary: 'Add a webhook',
    access: on('survey', 'Sra'),
    body: webhookFields,
    response: webhookSchema.extend({ secret: z.string().describe('Shown only now') }),
    status: 201,
    async handle({ params: { id: surveyId }, body }) {
      await checkUrl(body.url);
      if ((await Webhooks.countDocuments({ surveyId })) >= MOST_WEBHOOKS)
        throw new Problem('too-large', `A survey has at most ${MOST_WEBHOOKS} webhooks.`);
      const secret = `whsec_${randomBytes(32).toString('base64')}`;
      const webhook = {
        ...body,
        _id: newOrderedId(),
        surveyId,
        enabled: true,
        sealedSecret: service.keys.encrypt(SECRET_PURPOSE, secret),
      };
      await Webhooks.insertMany([webhook], { lean: true });
      return { ...show(webhook), secret };
    },
  }),
  route({
    method: 'patch',
    path: '/webhooks/{id}',
    summary: 'Change a webhook',
    access: mayManage,
    body: webhookFields.extend({ enabled: z.boolean() }).partial(),
    response: webhookSchema,
    async handle({ params, body }) {
      if (body.url !== undefined) await checkUrl(body.url);
      return show(
        found(
          await Webhooks.findByIdAndUpdate(params.id, { $set: body }, { returnDocument: 'after' }).lean(),
          'webhook',
        ),
      );
    },
  }),
  route({
    method: 'delete',
    path: '/webhooks/{id}',
    summary: 'Delete a webhook',
    access: mayManage,
    handle: ({ params }) => removeWebhooks({ _id: params.id }),
  }),
  route({
    method: 'get',
    path: '/webhooks/{id}/deliveries',
    summary: "List a webhook's deliveries of the last 30 days, newest first",
    access: mayManage,
    query: pageQuery,
    response: listOf(deliverySchema),
    async handle({ params, query }) {
      const page = await findPage(Deliveries, { target: params.id }, query, { by: 'createdAt', descending: true });
      return {
        ...page,
        items: page.items.map(({ event, outcome = null, ...delivery }) =>
          deliverySchema.parse({ ...delivery, ...event, outcome }),
        ),
      };
    },
  }),
  route({
    method: 'post',
    path: '/webhooks/{id}/deliveries/{deliveryId}/replay',
    summary: 'Deliver an event again',
    access: mayManage,
    async handle({ params }) {
      const again = { state: 'pending', dueAt: new Date(), attempts: 0 };
      found(await Deliveries.findByIdAndUpdate(`${params.id}.${params.deliveryId}`, again), 'delivery');
      wakeDispatcher();
    },
  }),
];
