import { MailerServiceService, type Mail } from '@canvass/contracts/mailer/v1/mailer';
import { implement } from '@canvass/platform';
import { lanes } from './lane';
import { enqueue, Mails, withdraw } from './model';

export async function accept(mails: Mail[]): Promise<void> {
  await enqueue(mails);
  for (const lane of Object.values(lanes)) lane.wake();
}

export const queueRpc = implement(MailerServiceService, {
  enqueue: ({ mails }) => accept(mails).then(() => ({})),
  withdraw: ({ batch, addresses, sparedEnding }) => withdraw(batch, addresses, sparedEnding).then((keys) => ({ keys })),
  countQueued: async ({ batch }) => ({ queued: await Mails.countDocuments({ batch, state: 'queued' }) }),
});
