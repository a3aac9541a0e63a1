import type { Mail } from '@canvass/contracts/mailer/v1/mailer';
import { listHeaders, type Result, type Transport } from './transport';

interface Entry {
  Status?: string;
  Errors?: { ErrorMessage?: string; StatusCode?: number }[];
}

interface CallError {
  statusCode?: number;
  response?: { data?: { Messages?: Entry[] } };
}

function toMessage(mail: Mail) {
  return {
    From: { Email: mail.from, Name: mail.fromName },
    To: [{ Email: mail.to, Name: mail.toName }],
    Subject: mail.subject,
    TextPart: mail.text,
    HTMLPart: mail.html || undefined,
    CustomID: mail.key,
    Headers: listHeaders(mail),
    // Tracking would rewrite personal links, and record when somebody opened the survey.
    TrackOpens: 'disabled',
    TrackClicks: 'disabled',
    Attachments: mail.attachments.map(({ name, contentType, content }) => ({
      Filename: name,
      ContentType: contentType,
      Base64Content: content.toString('base64'),
    })),
  };
}

function resultOf(entry: Entry | undefined, trouble: string): Result {
  if (!entry) return { outcome: 'retry', reason: trouble };
  if (entry.Status === 'success') return { outcome: 'sent' };
  const [{ ErrorMessage: reason = trouble, StatusCode: status = 500 } = {}] = entry.Errors ?? [];
  return { outcome: status === 429 || status >= 500 ? 'retry' : 'failed', reason };
}

export async function mailjetTransport(apiKey: string, apiSecret: string, address: string): Promise<Transport> {
  const { Client, Request } = (await import('node-mailjet')).default;
  const { host, protocol } = new URL(address);
  Object.assign(Request, { protocol: `${protocol}//` });
  const client = new Client({ apiKey, apiSecret, config: { host }, options: { timeout: 30_000 } });
  return {
    kind: 'mailjet',
    async send(mails) {
      // A batch is not atomic: under a 200 or a 400, each entry has its own status.
      const [entries, trouble] = await client
        .post('send', { version: 'v3.1' })
        .request({ Messages: mails.map(toMessage) })
        .then(
          ({ body }) => [(body as { Messages?: Entry[] }).Messages, 'Mailjet did not say what became of it'] as const,
          // The error itself holds the API secret, so only its status goes on.
          ({ response, statusCode }: CallError) =>
            [
              response?.data?.Messages,
              statusCode ? `Mailjet answered ${statusCode}` : 'Mailjet did not answer',
            ] as const,
        );
      return mails.map((_, index) => resultOf(entries?.[index], trouble));
    },
    close() {},
  };
}
