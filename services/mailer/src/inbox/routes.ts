import { findPage, found, listOf, pageQuery, route } from '@canvass/platform';
import { z } from 'zod';
import { service } from '../context';
import { completed, Mails, oneLine, unseal, type QueuedMail } from '../queue/model';

const entrySchema = z.object({ id: z.string(), to: z.string(), subject: z.string(), at: z.date() });

const showEntry = (mail: QueuedMail) => ({
  id: mail._id,
  to: mail.to,
  subject: oneLine(unseal(mail)?.subject ?? ''),
  at: mail.settledAt!,
});

export const inboxRoutes = [
  route({
    method: 'get',
    path: '/mail/inbox',
    summary: 'List the mail that stayed on this machine, newest first',
    access: 'superuser',
    query: pageQuery.extend({ to: z.string().max(254).toLowerCase().optional() }),
    response: listOf(entrySchema),
    async handle({ query }) {
      const filter = { state: 'kept' as const, ...(query.to && { to: query.to }) };
      const page = await findPage(Mails, filter, query, { by: 'order', descending: true });
      return { ...page, items: page.items.map(showEntry) };
    },
  }),
  route({
    method: 'get',
    path: '/mail/inbox/{id}',
    summary: 'Read a mail in the local inbox',
    access: 'superuser',
    response: entrySchema.extend({
      from: z.string(),
      fromName: z.string(),
      text: z.string(),
      html: z.string(),
      attachments: z.array(z.object({ name: z.string(), base64: z.string() })),
    }),
    async handle({ params }) {
      const mail = found(await Mails.findOne({ _id: params.id, state: 'kept' }).lean(), 'mail');
      const { from, fromName, text, html, attachments } = completed(
        found(unseal(mail), 'mail'),
        await service.settings.read(),
      );
      const files = attachments.map(({ name, content }) => ({ name, base64: content.toString('base64') }));
      return { ...showEntry(mail), from, fromName, text, html, attachments: files };
    },
  }),
  route({
    method: 'delete',
    path: '/mail/inbox',
    summary: 'Empty the local inbox',
    access: 'superuser',
    handle: async () => void (await Mails.deleteMany({ state: 'kept' })),
  }),
];
