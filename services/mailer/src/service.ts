import { MailRequested } from '@canvass/contracts/mailer/v1/mailer';
import { PanelistErased } from '@canvass/contracts/panel/v1/panel';
import { consume, gauge } from '@canvass/platform';
import { readMailerConfig } from './config';
import { service } from './context';
import { startErrorDigest } from './error-digest';
import { mailjetEventsRoute } from './feedback/mailjet-events';
import { StopList, stopListRoutes } from './feedback/stop-list';
import { inboxRoutes } from './inbox/routes';
import { lanes } from './queue/lane';
import { Mails } from './queue/model';
import { queueRoutes } from './queue/routes';
import { accept, queueRpc } from './queue/rpc';

async function forget(about: string): Promise<void> {
  await StopList.deleteMany({ about });
  await Mails.deleteMany({ about });
}

export default service.define({
  routes: [...queueRoutes, ...inboxRoutes, ...stopListRoutes, mailjetEventsRoute],
  rpc: [queueRpc],
  consumers: [
    consume(MailRequested, ({ mail }) => accept([mail!])),
    consume(PanelistErased, ({ panelistId }) => forget(panelistId)),
  ],
  async start() {
    readMailerConfig();
    for (const lane of Object.values(lanes)) lane.start();
    gauge('canvass_mail_queue', 'Mails waiting to be sent', () => Mails.countDocuments({ state: 'queued' }));
    await startErrorDigest();
  },
  stop: () => Object.values(lanes).forEach((lane) => lane.transport.close()),
});
