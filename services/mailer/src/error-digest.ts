import { Mail } from '@canvass/contracts/mailer/v1/mailer';
import { newId } from '@canvass/platform';
import { service } from './context';
import { lanes } from './queue/lane';
import { completed, enqueue } from './queue/model';

const MOST_LINES = 50;
const Digests = service.db.model<{ _id: string; sentAt: number }>('error_digest');

const counts = new Map<string, number>();
let sentAt = 0;

/** The database may be what failed, so the replicas agree without it: the one with the lowest id sends. */
function isSender(): boolean {
  const { directory } = service.host;
  return directory.all().every((replica) => replica.service !== 'mailer' || replica.processId >= directory.processId);
}

function noteSent(at: number): void {
  if (at <= sentAt) return;
  sentAt = at;
  counts.clear();
}

async function sendDigest(): Promise<void> {
  const settings = service.settings.known;
  if (!settings.errorMailAddress) return counts.clear();
  // Asked while all is well too, so that the servers are known when identity is away.
  const transport = await lanes.single.transport.get();
  if (!counts.size || Date.now() < sentAt + settings.errorMailIntervalMinutes * 60_000 || !isSender()) return;
  const lines = [...counts].map(([line, count]) => `${count} × ${line}`);
  const text = `Canvass at ${settings.baseUrl} logged these errors:\n\n${lines.join('\n')}\n\nThe server log has the details.`;
  const mail = Mail.fromPartial({
    key: newId(24),
    to: settings.errorMailAddress,
    subject: 'Canvass: errors were logged',
    text,
  });
  const [result] = await transport.send([completed(mail, settings)]);
  if (result!.outcome === 'kept' || result!.outcome === 'retry') await enqueue([mail]);
  noteSent(Date.now());
  service.host.bus.broadcast('error-digest', sentAt);
  await Digests.updateOne({ _id: 'last' }, { sentAt }, { upsert: true });
}

/** Mails the operator what any service logs as an error, at most once in each interval. */
export async function startErrorDigest(): Promise<void> {
  sentAt = (await Digests.findById('last').lean())?.sentAt ?? 0;
  service.host.bus.listen('error-digest', noteSent);
  service.host.bus.listen<{ service: string; message: string }>('error', (error) => {
    const line = `${error.service}: ${error.message}`;
    if (counts.has(line) || counts.size < MOST_LINES) counts.set(line, (counts.get(line) ?? 0) + 1);
  });
  service.loop('Mailing errors', 2000, sendDigest);
}
