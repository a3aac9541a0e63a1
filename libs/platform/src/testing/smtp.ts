import { simpleParser, type ParsedMail } from 'mailparser';
import { once } from 'node:events';
import { SMTPServer } from 'smtp-server';

type Refusal = [code: number, text: string] | undefined;

/** A real SMTP server on loopback. `refuse` can answer a recipient with an SMTP error code and text. */
export async function startSmtp(refuse: (address: string) => Refusal | Promise<Refusal> = () => undefined) {
  const received: { to: string; raw: Buffer }[] = [];
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    async onRcptTo({ address }, _session, done) {
      const [responseCode, text] = (await refuse(address)) ?? [];
      done(responseCode ? Object.assign(new Error(text), { responseCode }) : undefined);
    },
    onData(stream, { envelope }, done) {
      const chunks: Buffer[] = [];
      stream.on('data', (chunk) => chunks.push(chunk));
      stream.on('end', () => {
        received.push({ to: envelope.rcptTo[0].address, raw: Buffer.concat(chunks) });
        done();
      });
    },
  });
  // A client that is killed leaves its connections in mid-sentence.
  server.on('error', () => {});
  server.server.on('connection', (socket) => socket.setNoDelay(true));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.server.address();
  return {
    port,
    url: `smtp://127.0.0.1:${port}`,
    received,
    mailsTo: (address: string): Promise<ParsedMail[]> =>
      Promise.all(received.filter(({ to }) => to === address).map(({ raw }) => simpleParser(raw))),
    close: () => new Promise((resolve) => server.close(resolve)),
  };
}
