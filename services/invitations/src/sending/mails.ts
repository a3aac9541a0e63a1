import { Mail } from '@canvass/contracts/mailer/v1/mailer';
import { LRUCache } from 'lru-cache';
import { catalog, service } from '../context';
import type { Invitation } from '../invitations/model';
import { attributeNames } from '../invitees/export';
import { keyOf, linkOf } from '../invitees/links';
import type { Invitee } from '../invitees/model';
import { optOutUrl } from '../opt-out/model';
import { composer, type MailKind } from './compose';

/** A mail's key says what it is, so that its outcome finds its way back, and a repeated batch is not sent twice. */
const mailKey = (runId: string, inviteeId: string, kind: MailKind) => `${runId}.${inviteeId}.${kind}`;

export const INVITATION_KEY_ENDING = '.invitation';

export function readMailKey(key: string) {
  const [runId = '', inviteeId = '', kind] = key.split('.');
  return { runId, inviteeId, isReminder: kind !== 'invitation' };
}

/** The invitation's own sender, else the survey's. The mailer falls back to the system's. */
export async function senderOf({
  surveyId,
  fromEmail,
  fromName,
}: Pick<Invitation, 'surveyId' | 'fromEmail' | 'fromName'>) {
  const { publishedJson } = await catalog.getSurvey({ surveyId, withDraft: false, withPublished: true });
  const { settings } = JSON.parse(publishedJson || '{}') as { settings?: { fromEmail?: string; fromName?: string } };
  return { from: fromEmail || settings?.fromEmail, fromName: fromName || settings?.fromName };
}

// Finding the attributes reads every invitee, which must not happen for each batch of a run.
const attributesByRun = new LRUCache<string, string[]>({ max: 100 });

export async function mailMaker(invitation: Invitation, runId: string) {
  const { _id: batch, surveyId } = invitation;
  const [{ baseUrl }, sender] = await Promise.all([service.settings.read(), senderOf(invitation)]);
  const attributes = attributesByRun.get(runId) ?? (await attributeNames(batch));
  attributesByRun.set(runId, attributes);
  const composers: Partial<Record<MailKind, ReturnType<typeof composer>>> = {};
  return (invitee: Invitee, kind: MailKind, reopened = false): Mail => {
    const { _id: id, email, name } = invitee;
    const unsubscribeUrl = optOutUrl(baseUrl, invitee, surveyId);
    const personal = { id, key: keyOf(id), link: linkOf(baseUrl, surveyId, id), optOutUrl: unsubscribeUrl, reopened };
    const content = (composers[kind] ??= composer(invitation, kind, attributes))({ ...invitee, ...personal });
    return Mail.fromPartial({
      key: mailKey(runId, id, kind),
      batch,
      about: invitee.panelistId,
      to: email,
      toName: name,
      unsubscribeUrl,
      ...sender,
      ...content,
    });
  };
}
