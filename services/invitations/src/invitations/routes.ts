import { findPage, flag, listOf, newOrderedId, on, pageQuery, route } from '@canvass/platform';
import { z } from 'zod';
import { addInvitees } from '../invitees/add';
import { exclusively, Invitees, peopleOf } from '../invitees/model';
import { funnelOf, funnelSchema } from '../invitees/progress';
import { halt } from '../sending/control';
import { Invitations, loadInvitation, mayInvite, type Invitation } from './model';
import { removeInvitation } from './remove';
import { invitationFields, invitationSchema, nameSchema, showInvitation, toStored } from './schemas';

export const show = async (invitation: Invitation) =>
  showInvitation(invitation, await Invitees.countDocuments({ ownerId: invitation._id }));

async function create(fields: Omit<Invitation, '_id' | 'active' | 'draining' | 'wakeAt' | 'createdAt'>) {
  const invitation = {
    ...fields,
    _id: newOrderedId(),
    active: false,
    draining: false,
    wakeAt: null,
    createdAt: new Date(),
  };
  await Invitations.insertMany([invitation], { lean: true });
  return invitation;
}

export const invitationRoutes = [
  route({
    method: 'get',
    path: '/surveys/{id}/invitations',
    summary: "List a survey's invitations",
    access: on('survey', 'Si'),
    query: pageQuery,
    response: listOf(invitationSchema),
    async handle({ params, query }) {
      const page = await findPage(Invitations, { surveyId: params.id }, query, { descending: true });
      return { ...page, items: await Promise.all(page.items.map(show)) };
    },
  }),
  route({
    method: 'post',
    path: '/surveys/{id}/invitations',
    summary: 'Create an invitation',
    access: on('survey', 'Si'),
    body: invitationFields,
    response: invitationSchema,
    status: 201,
    handle: async ({ params, body, user }) =>
      show(await create({ ...toStored(body, user.timeZone), surveyId: params.id })),
  }),
  route({
    method: 'get',
    path: '/invitations/{id}',
    summary: 'Read an invitation',
    access: mayInvite,
    response: invitationSchema,
    handle: async ({ params }) => show(await loadInvitation(params.id)),
  }),
  route({
    method: 'get',
    path: '/invitations/{id}/funnel',
    summary: 'Count how far the invitees have come',
    access: mayInvite,
    response: funnelSchema,
    handle: async ({ params }) => funnelOf(await loadInvitation(params.id)),
  }),
  route({
    method: 'put',
    path: '/invitations/{id}',
    summary: 'Change an invitation, which deactivates it',
    access: mayInvite,
    body: invitationFields,
    response: invitationSchema,
    handle: ({ params: { id }, body }) =>
      exclusively(id, async () => {
        const before = await loadInvitation(id);
        const fields = toStored(body, before.timeZone, before.reminders);
        await halt(before);
        await Invitations.updateOne({ _id: id }, { $set: fields });
        return show(await loadInvitation(id));
      }),
  }),
  route({
    method: 'patch',
    path: '/invitations/{id}',
    summary: 'Rename an invitation',
    access: mayInvite,
    body: z.strictObject({ name: nameSchema }),
    handle: async ({ params, body }) => void (await Invitations.updateOne({ _id: params.id }, body)),
  }),
  route({
    method: 'post',
    path: '/invitations/{id}/copy',
    summary: 'Copy an invitation, without its dates',
    access: mayInvite,
    query: z.object({ invitees: flag.describe('Copy the invitees too. They get new links') }),
    body: z.strictObject({ name: nameSchema }),
    response: invitationSchema,
    status: 201,
    async handle({ params, body, query }) {
      const original = await loadInvitation(params.id);
      const unsent = { sendAt: null, sentAt: undefined, reminders: [], run: undefined, error: undefined };
      const copy = await create({ ...original, ...unsent, ...body });
      if (query.invitees) await addInvitees({ id: copy._id, surveyId: copy.surveyId }, peopleOf([original._id]));
      return show(copy);
    },
  }),
  route({
    method: 'delete',
    path: '/invitations/{id}',
    summary: 'Delete an invitation with its invitees',
    access: mayInvite,
    handle: async ({ params }) => removeInvitation(await loadInvitation(params.id)),
  }),
];
