import { Mail, MailsSettled } from '@canvass/contracts/mailer/v1/mailer';
import { containing, newOrderedId } from '@canvass/platform';
import type { ClientSession } from 'mongoose';
import { service } from '../context';

export interface QueuedMail {
  /** The sender's key. */
  _id: string;
  order: string;
  to: string;
  batch: string;
  about?: string;
  lane: 'single' | 'bulk';
  state: 'queued' | 'sent' | 'kept' | 'failed' | 'bounced' | 'blocked' | 'withdrawn';
  /** The whole mail, encrypted since it holds personal links. It goes once the mail has left. */
  sealed?: string;
  /** When to try next. A replica claims a mail by moving this ahead. */
  dueAt?: Date;
  claim?: string;
  /** It was withdrawn while a replica had it in hand, so that attempt is its last. */
  unwanted?: boolean;
  attempts: number;
  reason?: string;
  settledAt?: Date;
}

const KEPT_SECONDS = 30 * 86_400;

export const Mails = service.db.model<QueuedMail>('mails', [
  [{ lane: 1, dueAt: 1 }, { partialFilterExpression: { state: 'queued' } }],
  { batch: 1, state: 1 },
  { state: 1, order: 1, _id: 1 },
  { to: 1 },
  [{ about: 1 }, { sparse: true }],
  [{ settledAt: 1 }, { expireAfterSeconds: KEPT_SECONDS }],
]);

const PURPOSE = 'mail';
export const oneLine = (text: string) => text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim();

/** Fills in the sender, and keeps what goes into headers on one line. */
export function completed(mail: Mail, sender: { senderName: string; senderAddress: string }): Mail {
  return {
    ...mail,
    to: oneLine(mail.to),
    toName: oneLine(mail.toName),
    from: oneLine(mail.from || sender.senderAddress),
    fromName: oneLine(mail.fromName || sender.senderName),
    subject: oneLine(mail.subject),
  };
}

export async function enqueue(mails: Mail[]): Promise<void> {
  if (!mails.length) return;
  const writes = mails.map((mail) => {
    const $setOnInsert: Omit<QueuedMail, '_id'> = {
      order: newOrderedId(),
      to: mail.to.toLowerCase(),
      batch: mail.batch,
      about: mail.about || undefined,
      lane: mail.batch ? 'bulk' : 'single',
      state: 'queued',
      sealed: service.keys.encrypt(PURPOSE, Buffer.from(Mail.encode(mail).finish()).toString('base64')),
      dueAt: new Date(),
      attempts: 0,
    };
    return { updateOne: { filter: { _id: mail.key }, update: { $setOnInsert }, upsert: true } };
  });
  await Mails.bulkWrite(writes, { ordered: false });
}

export function unseal({ sealed = '' }: QueuedMail): Mail | undefined {
  const plain = service.keys.decrypt(PURPOSE, sealed);
  return plain === undefined ? undefined : Mail.decode(Buffer.from(plain, 'base64'));
}

export type Told = { mail: Pick<QueuedMail, '_id' | 'batch'>; outcome: string; reason?: string };

/** Tells the senders of bulk mail what became of it. */
export async function tellOutcomes(told: Told[], session: ClientSession): Promise<void> {
  const outcomes = told
    .filter(({ mail }) => mail.batch)
    .map(({ mail, outcome, reason = '' }) => ({ key: mail._id, batch: mail.batch, outcome, reason, at: Date.now() }));
  if (outcomes.length) await service.events.record(MailsSettled, { outcomes }, session);
}

/** Mail that is in a replica's hands at this moment may still go, and is not tried again. */
export async function withdraw(batch: string, addresses: string[], sparedEnding?: string): Promise<string[]> {
  const only = {
    ...(addresses.length > 0 && { to: { $in: addresses.map((address) => address.toLowerCase()) } }),
    ...(sparedEnding && { _id: { $not: new RegExp(`${containing(sparedEnding).source}$`) } }),
  };
  const idle = { $or: [{ claim: { $exists: false } }, { dueAt: { $lte: new Date() } }] };
  await Mails.updateMany({ batch, state: 'queued', ...only, claim: { $exists: true } }, { unwanted: true });
  const keys: string[] = [];
  for (;;) {
    const taken = await service.db.transaction(async (session) => {
      const mails = await Mails.find({ batch, state: 'queued', ...only, ...idle }, { batch: 1 }, { session })
        .limit(2000)
        .lean();
      const change = { $set: { state: 'withdrawn', settledAt: new Date() }, $unset: { sealed: 1, dueAt: 1 } };
      await Mails.updateMany({ _id: { $in: mails.map(({ _id }) => _id) } }, change, { session });
      await tellOutcomes(
        mails.map((mail) => ({ mail, outcome: 'withdrawn' })),
        session,
      );
      return mails.map(({ _id }) => _id);
    });
    if (!taken.length) return keys;
    keys.push(...taken);
  }
}
