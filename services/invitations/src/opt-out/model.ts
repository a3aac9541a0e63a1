import { sameSecret } from '@canvass/platform';
import { mailer, service } from '../context';
import { sendingNow } from '../invitations/model';
import { Invitees, type Invitee } from '../invitees/model';

/** The scope of an opt-out from every survey. */
export const EVERYTHING = 'all';
const PURPOSE = 'opt-out';

/** Holds a keyed hash and no address, so it can outlive the invitee and an erasure. */
export const OptOuts = service.db.model<{ _id: string; scope: string }>('opt_outs', [{ scope: 1 }]);

const fingerprint = (emailKey: string) => service.keys.mac('opt-out-address', emailKey).slice(0, 22);

export interface OptOutLink {
  inviteeId: string;
  surveyId: string;
  person: string;
}

export function optOutUrl(baseUrl: string, { _id, emailKey }: Invitee, surveyId: string): string {
  const named = `${_id}.${surveyId}.${fingerprint(emailKey)}`;
  return `${baseUrl}/m/${named}.${service.keys.mac(PURPOSE, named).slice(0, 22)}`;
}

export function readOptOutToken(token: string): OptOutLink | undefined {
  const [inviteeId = '', surveyId = '', person = '', mac = ''] = token.split('.');
  const expected = service.keys.mac(PURPOSE, `${inviteeId}.${surveyId}.${person}`).slice(0, 22);
  return sameSecret(mac, expected) ? { inviteeId, surveyId, person } : undefined;
}

export async function scopeOptedOutOf({ surveyId, person }: OptOutLink): Promise<string | undefined> {
  const entries = await OptOuts.find({ _id: { $in: [`${person} ${EVERYTHING}`, `${person} ${surveyId}`] } }).lean();
  return entries.some(({ scope }) => scope === EVERYTHING) ? EVERYTHING : entries[0]?.scope;
}

export async function optOut({ inviteeId, person }: OptOutLink, scope: string): Promise<void> {
  await OptOuts.updateOne({ _id: `${person} ${scope}` }, { scope }, { upsert: true });
  const invitee = await Invitees.findById(inviteeId).lean();
  if (!invitee || fingerprint(invitee.emailKey) !== person) return;
  await Invitees.updateOne({ _id: inviteeId }, { status: 'opted-out' });
  const batches = new Set([invitee.ownerId, ...(await sendingNow(scope === EVERYTHING ? undefined : scope))]);
  // The opt-out is stored, so a mailer that is away must not make it look failed.
  await Promise.allSettled([...batches].map((batch) => mailer.withdraw({ batch, addresses: [invitee.email] })));
}

export async function optIn({ inviteeId, surveyId, person }: OptOutLink): Promise<void> {
  await OptOuts.deleteMany({ _id: { $in: [`${person} ${EVERYTHING}`, `${person} ${surveyId}`] } });
  await Invitees.updateOne({ _id: inviteeId, status: 'opted-out' }, { status: 'ok' });
}

/** Leaves out, and marks, those who have opted out through any earlier mail. */
export async function withoutOptedOut(invitees: Invitee[], surveyId: string): Promise<Invitee[]> {
  const keysOf = ({ emailKey }: Invitee) => [EVERYTHING, surveyId].map((scope) => `${fingerprint(emailKey)} ${scope}`);
  const entries = new Set(
    (await OptOuts.find({ _id: { $in: invitees.flatMap(keysOf) } }).lean()).map(({ _id }) => _id),
  );
  if (!entries.size) return invitees;
  const gone = new Set(invitees.filter((invitee) => keysOf(invitee).some((key) => entries.has(key))));
  await Invitees.updateMany({ _id: { $in: [...gone].map(({ _id }) => _id) } }, { status: 'opted-out' });
  return invitees.filter((invitee) => !gone.has(invitee));
}
