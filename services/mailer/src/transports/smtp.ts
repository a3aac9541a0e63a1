import type { Mail } from '@canvass/contracts/mailer/v1/mailer';
import { hashSecret } from '@canvass/platform';
import { createTransport } from 'nodemailer';
import { connect } from 'node:net';
import { refusalOf, type SmtpError } from './smtp-refusal';
import { listHeaders, type Result, type Transport } from './transport';

const CONNECTIONS = 5;
const REST_MS = 30_000;

function toMessage(mail: Mail) {
  return {
    from: { name: mail.fromName, address: mail.from },
    to: { name: mail.toName, address: mail.to },
    subject: mail.subject,
    text: mail.text,
    html: mail.html || undefined,
    headers: listHeaders(mail),
    // A mail repeated after a crash keeps its id, by which many mailboxes show it once.
    messageId: `<${hashSecret(mail.key)}@${mail.from.split('@').at(-1)}>`,
    attachments: mail.attachments.map(({ name, contentType, content }) => ({ filename: name, contentType, content })),
  };
}

function openPool(url: string) {
  const { hostname, port, protocol } = new URL(url);
  return createTransport({
    url,
    pool: true,
    maxConnections: CONNECTIONS,
    maxMessages: 1000,
    maxRequeues: 0,
    greetingTimeout: 15_000,
    socketTimeout: 60_000,
    // Our own socket, without Nagle's delay, which costs 40 ms for every mail.
    getSocket(_options: unknown, done: (error: Error | null, socket?: object) => void) {
      const host = hostname.replace(/^\[|\]$/g, '');
      const connection = connect({
        host,
        port: +port || (protocol === 'smtps:' ? 465 : 587),
        noDelay: true,
        timeout: 10_000,
      });
      const late = () => connection.destroy(new Error(`${hostname} does not answer`));
      connection.once('error', done).once('timeout', late);
      connection.once('connect', () => done(null, { connection: connection.off('error', done).off('timeout', late) }));
    },
  } as Parameters<typeof createTransport>[0]);
}

/** Connects and signs in, and sends nothing. Throws the server's own words. */
export async function tryServer(url: string): Promise<void> {
  const pool = openPool(url);
  await pool.verify().finally(() => pool.close());
}

/** Sends through the first server that works. One that has just failed is tried last for a while. */
export function smtpTransport(urls: string[]): Transport {
  const servers = urls.map((url) => ({ pool: openPool(url), failedAt: 0 }));
  const resting = ({ failedAt }: { failedAt: number }) => Number(failedAt > Date.now() - REST_MS);

  async function sendOne(mail: Mail): Promise<Result> {
    let reason = '';
    for (const server of servers.toSorted((a, b) => resting(a) - resting(b))) {
      try {
        await server.pool.sendMail(toMessage(mail));
        return { outcome: 'sent' };
      } catch (error) {
        const refusal = refusalOf(error as SmtpError);
        if (refusal) return refusal;
        server.failedAt = Date.now();
        reason = (error as Error).message;
      }
    }
    return { outcome: 'retry', reason };
  }

  return {
    kind: 'smtp',
    send: (mails) => Promise.all(mails.map(sendOne)),
    close: () => servers.forEach(({ pool }) => pool.close()),
  };
}
