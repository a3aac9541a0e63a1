import { newId, type Loop } from '@canvass/platform';
import type { ClientSession } from 'mongoose';
import { setTimeout as sleep } from 'node:timers/promises';
import { service } from '../context';
import { stop, stoppedAmong } from '../feedback/stop-list';
import { TransportChoice } from '../transports/choice';
import type { Result } from '../transports/transport';
import { completed, Mails, tellOutcomes, unseal, type QueuedMail } from './model';
import { bookTurn } from './pace';

/** The most mails that a lane has in hand, and so the most that a crash of its replica can repeat. Mailjet's limit too. */
const IN_FLIGHT = 50;
const CLAIM_MS = 15_000;
const MOST_ATTEMPTS = 14;

/** 2 s, 6 s, 18 s and so on up to four hours: about a day in all. */
const backOff = (attempts: number) => Math.min(2000 * 3 ** (attempts - 1), 4 * 3_600_000);

type Settled = { mail: QueuedMail; outcome: Result['outcome'] | 'blocked' | 'withdrawn'; reason?: string };

function changeFor({ mail, outcome, reason }: Settled) {
  const attempts = mail.attempts + 1;
  if (outcome === 'retry') {
    return { $set: { attempts, reason, dueAt: new Date(Date.now() + backOff(attempts)) }, $unset: { claim: 1 } };
  }
  const $unset = { claim: 1, dueAt: 1, ...(outcome !== 'kept' && { sealed: 1 }) };
  return { $set: { state: outcome, attempts, reason: reason ?? '', settledAt: new Date() }, $unset };
}

/** Ends the retries of mail that has had all its attempts, or was withdrawn during this one. */
async function withoutVainRetries(results: Settled[], session: ClientSession): Promise<Settled[]> {
  const ids = results.flatMap(({ mail, outcome }) => (outcome === 'retry' ? mail._id : []));
  if (!ids.length) return results;
  const unwanted = await Mails.distinct('_id', { _id: { $in: ids }, unwanted: true }).session(session);
  return results.map((result) => {
    if (result.outcome !== 'retry') return result;
    if (unwanted.includes(result.mail._id)) return { ...result, outcome: 'withdrawn' };
    return result.mail.attempts + 1 >= MOST_ATTEMPTS ? { ...result, outcome: 'failed' } : result;
  });
}

async function record(attempted: Settled[]): Promise<void> {
  await service.db.transaction(async (session) => {
    const results = await withoutVainRetries(attempted, session);
    const writes = results.map((result) => ({
      updateOne: { filter: { _id: result.mail._id }, update: changeFor(result) },
    }));
    await Mails.bulkWrite(writes as Parameters<typeof Mails.bulkWrite>[0], { session });
    for (const { mail, outcome, reason } of results)
      if (outcome === 'bounced') await stop(mail, outcome, reason, session);
    const final = results.filter(({ outcome }) => outcome !== 'retry');
    await tellOutcomes(
      final.map((told) => (told.outcome === 'kept' ? { ...told, outcome: 'sent' } : told)),
      session,
    );
  });
}

/** Works off one part of the queue. Single mails have a lane of their own, so they never wait behind a bulk send. */
class Lane {
  readonly transport = new TransportChoice();
  private loop?: Loop;

  constructor(private readonly name: QueuedMail['lane']) {}

  start(): void {
    this.loop = service.loop(`Sending ${this.name} mail`, 1000, () => this.step());
  }

  wake(): void {
    this.loop?.wake();
  }

  private async step(): Promise<boolean> {
    const due = { lane: this.name, state: 'queued' as const, dueAt: { $lte: new Date() } };
    const candidates = await Mails.find(due, { _id: 1 }).sort({ dueAt: 1 }).limit(IN_FLIGHT).lean();
    if (!candidates.length) return false;
    const [settings, transport] = await Promise.all([service.settings.read(), this.transport.get()]);
    if (this.name === 'bulk' && transport.kind !== 'inbox') {
      candidates.splice(Math.ceil(settings.mailsPerMinute / 60));
      if (!(await bookTurn(candidates.length, settings.mailsPerMinute))) return sleep(100, true);
    }

    const mine = { _id: { $in: candidates.map(({ _id }) => _id) }, claim: newId() };
    const held = () => ({ claim: mine.claim, dueAt: new Date(Date.now() + CLAIM_MS) });
    await Mails.updateMany({ ...due, _id: mine._id }, held());
    const claimed = await Mails.find(mine).lean();
    if (!claimed.length) return true;
    const renewal = setInterval(() => void Mails.updateMany(mine, held()).catch(() => {}), CLAIM_MS / 5);
    try {
      const stopped = await stoppedAmong(this.name === 'bulk' ? claimed.map(({ to }) => to) : []);
      const results: Settled[] = [];
      const going = claimed.flatMap((mail) => {
        const content = unseal(mail);
        if (mail.unwanted) results.push({ mail, outcome: 'withdrawn' });
        else if (stopped.has(mail.to)) results.push({ mail, outcome: 'blocked', reason: stopped.get(mail.to) });
        else if (!content)
          results.push({ mail, outcome: 'failed', reason: 'It was stored under another CANVASS_SECRET.' });
        else return { mail, content: completed(content, settings) };
        return [];
      });
      const sent = going.length ? await transport.send(going.map(({ content }) => content)) : [];
      await record([...results, ...sent.map((result, index) => ({ ...result, mail: going[index]!.mail }))]);
    } finally {
      clearInterval(renewal);
    }
    return true;
  }
}

export const lanes = { single: new Lane('single'), bulk: new Lane('bulk') };
