import { Mail } from '@canvass/contracts/mailer/v1/mailer';
import { newId, Problem, route } from '@canvass/platform';
import { z } from 'zod';
import { service } from '../context';
import { mailjetWebhookUrl } from '../feedback/mailjet-events';
import { lanes } from './lane';
import { completed, enqueue, Mails } from './model';

const transportSchema = z.enum(['mailjet', 'smtp', 'inbox']);

export const queueRoutes = [
  route({
    method: 'get',
    path: '/mail/transport',
    summary: 'Tell how mail leaves this installation',
    access: 'signed-in',
    response: z.object({ transport: transportSchema }),
    handle: async () => ({ transport: (await lanes.single.transport.get()).kind }),
  }),
  route({
    method: 'get',
    path: '/mail',
    summary: 'Read the state of the mail queue',
    access: 'superuser',
    response: z.object({
      transport: transportSchema,
      queued: z.number(),
      sent: z.number().describe('In the last 30 days'),
      failed: z.number(),
      delayedBy: z.string().nullable().describe('Why mail is waiting to be tried again'),
      mailjetWebhookUrl: z.string(),
    }),
    async handle() {
      const delayed = await Mails.findOne({ state: 'queued', attempts: { $gt: 0 } }, { reason: 1 }).lean();
      return {
        transport: (await lanes.single.transport.get()).kind,
        queued: await Mails.countDocuments({ state: 'queued' }),
        sent: await Mails.countDocuments({ state: 'sent' }),
        failed: await Mails.countDocuments({ state: { $in: ['failed', 'bounced', 'blocked'] } }),
        delayedBy: delayed?.reason ?? null,
        mailjetWebhookUrl: await mailjetWebhookUrl(),
      };
    },
  }),
  route({
    method: 'post',
    path: '/mail/test',
    summary: 'Send a test mail',
    access: 'superuser',
    body: z.strictObject({ to: z.email() }),
    response: z.object({ transport: transportSchema }),
    async handle({ body: { to } }) {
      const mail = Mail.fromPartial({
        key: newId(24),
        to,
        subject: 'Test mail from Canvass',
        text: 'Mail from Canvass reaches you.',
      });
      const transport = await lanes.single.transport.get();
      // Past the queue, so that the server's own words come back to whoever is setting it up.
      const [result] = await transport.send([completed(mail, await service.settings.read())]);
      if (result!.outcome === 'kept') await enqueue([mail]);
      else if (result!.outcome !== 'sent')
        throw new Problem('unprocessable', result!.reason!, { code: 'mail-not-sent' });
      lanes.single.wake();
      return { transport: transport.kind };
    },
  }),
];
