import { Mail } from '@canvass/contracts/mailer/v1/mailer';
import { newId, on, route } from '@canvass/platform';
import { z } from 'zod';
import { mailer, service } from '../context';
import { Invitations, loadInvitation, mayInvite } from '../invitations/model';
import { show } from '../invitations/routes';
import { invitationSchema, messageSchema, subjectSchema, wordingSchema } from '../invitations/schemas';
import { emailSchema, idsSchema } from '../invitees/edit';
import { exclusively, Invitees } from '../invitees/model';
import { composer } from './compose';
import { activate, halt, resend, runNow } from './control';
import { senderOf } from './mails';

const sampleFields = wordingSchema.extend({
  kind: z.enum(['invitation', 'reminder', 'lastReminder']).default('invitation'),
  invitationId: z.string().max(40).optional().describe("Fills the tags from this invitation's first invitee"),
});

/** A mail as an invitee would get it, with the survey's plain link in place of anyone's own. */
async function sampleMail(surveyId: string, { kind, invitationId, ...wording }: z.output<typeof sampleFields>) {
  const ownerId = invitationId && (await Invitations.exists({ _id: invitationId, surveyId }))?._id;
  const first = ownerId && (await Invitees.findOne({ ownerId }).sort({ _id: 1 }).lean());
  const person = first || { name: 'Alex Example', email: 'alex@example.org', attributes: {} };
  const { baseUrl } = await service.settings.read();
  const personal = { id: 'ID', key: 'KEY', link: `${baseUrl}/s?s=${surveyId}`, optOutUrl: `${baseUrl}/m/sample` };
  return composer(wording, kind, Object.keys(person.attributes))({ ...person, ...personal });
}

function action(path: string, summary: string, act: (id: string) => Promise<void>) {
  return route({
    method: 'post',
    path: `/invitations/{id}/${path}` as '/invitations/{id}',
    summary,
    access: mayInvite,
    response: invitationSchema,
    async handle({ params }) {
      await act(params.id);
      return show(await loadInvitation(params.id));
    },
  });
}

export const sendingRoutes = [
  action('activate', 'Activate an invitation', activate),
  action('deactivate', 'Deactivate an invitation, and stop its mail', (id) =>
    exclusively(id, async () => halt(await loadInvitation(id))),
  ),
  action('send-pending', 'Invite late invitees now', (id) => runNow(id)),
  action('remind', 'Send an extra reminder', (id) => runNow(id, 'reminder')),
  route({
    method: 'post',
    path: '/invitations/{id}/resend',
    summary: 'Send the invitation again to chosen invitees',
    access: mayInvite,
    body: z.strictObject({
      ids: idsSchema,
      subject: subjectSchema.min(1).optional(),
      message: messageSchema.min(1).optional(),
      reopen: z.boolean().default(false).describe('Let those who have finished change their answers. Needs Sra'),
    }),
    response: z.object({ sent: z.number(), reopened: z.number(), skipped: z.number() }),
    async handle({ params, body, user, resource }) {
      if (body.reopen) await service.access.require(user, 'survey', 'Sra', resource.id);
      return resend(await loadInvitation(params.id), body);
    },
  }),
  route({
    method: 'post',
    path: '/surveys/{id}/invitations/preview',
    summary: "Preview an invitation's mail",
    access: on('survey', 'Si'),
    body: sampleFields,
    response: z.object({ subject: z.string(), text: z.string(), html: z.string() }),
    audit: false,
    handle: ({ params, body }) => sampleMail(params.id, body),
  }),
  route({
    method: 'post',
    path: '/surveys/{id}/invitations/test',
    summary: "Send a test of an invitation's mail",
    access: on('survey', 'Si'),
    body: sampleFields.extend({ to: emailSchema }),
    async handle({ params, user, body: { to, ...fields } }) {
      await service.throttle.count(`test mail ${user.id}`, { limit: 60, windowSeconds: 3600 });
      const sender = await senderOf({ ...fields, surveyId: params.id });
      await mailer.enqueue({
        mails: [Mail.fromPartial({ key: newId(24), to, ...sender, ...(await sampleMail(params.id, fields)) })],
      });
    },
  }),
];
