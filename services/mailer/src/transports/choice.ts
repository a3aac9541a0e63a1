import { IdentityServiceService } from '@canvass/contracts/identity/v1/identity';
import { readMailerConfig } from '../config';
import { service } from '../context';
import { mailjetTransport } from './mailjet';
import { smtpTransport } from './smtp';
import { inboxTransport, type Transport } from './transport';

const identity = service.client('identity', IdentityServiceService);

/** The transport that is set up now: Mailjet, else SMTP, else the local inbox. Each lane has its own connections. */
export class TransportChoice {
  private current?: { servers: string; transport: Transport };

  async get(): Promise<Transport> {
    const { MAILJET_API_KEY: key, MAILJET_API_SECRET: secret, MAILJET_API_URL, SMTP_URL } = readMailerConfig();
    if (key && secret) {
      return (this.current ??= { servers: '', transport: await mailjetTransport(key, secret, MAILJET_API_URL) })
        .transport;
    }
    const configured = await identity.getMailServers({}, { deadlineMs: 3000 }).catch((error: unknown) => {
      // Not knowing the servers is no reason to put mail into the local inbox.
      if (!SMTP_URL && this.current?.transport.kind !== 'smtp') throw error;
    });
    if (!configured && this.current) return this.current.transport;
    const urls = [...(SMTP_URL ? [SMTP_URL] : []), ...(configured?.urls ?? [])];
    if (this.current?.servers !== urls.join()) {
      this.close();
      this.current = { servers: urls.join(), transport: urls.length ? smtpTransport(urls) : inboxTransport };
    }
    return this.current.transport;
  }

  close(): void {
    this.current?.transport.close();
  }
}
