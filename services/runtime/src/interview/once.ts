import { service } from '../context';
import { hasSpent } from '../invitees/spent';
import { hasEnded, responseCollection } from '../responses/model';
import type { Edition } from '../surveys/editions';
import type { Session } from './session';
import { browserOf, type Visit } from './visit';

/** The fingerprint of what may answer only once: the browser's cookie or its address. Neither is stored itself. */
export function onceKey(visit: Visit, session?: Session): string | undefined {
  const { surveyId, survey, preview } = visit.current;
  const { oncePer } = survey.settings;
  if (preview || session?.exempt || (oncePer !== 'cookie' && oncePer !== 'address')) return undefined;
  const mark = oncePer === 'address' ? visit.caller.address : (browserOf(visit) ?? session?.browser);
  return mark && service.keys.mac('once', `${surveyId} ${oncePer} ${mark}`).slice(0, 24);
}

/** `ownId` is the response being posted, which may itself hold the key if its reply was lost. */
export async function isUsedByAnother(once: string | undefined, ownId = ''): Promise<boolean> {
  if (once === undefined) return false;
  const holder = await responseCollection().findOne({ once }, { projection: { _id: 1 } });
  return holder !== null && holder._id !== ownId;
}

export const inviteesAnswerOnce = ({ survey }: Edition) => survey.settings.oncePer !== 'unlimited';

/** An invitee's one response has an id that follows from the invitee, so two browsers cannot make two. */
export const responseIdOfInvitee = (surveyId: string, inviteeId: string) =>
  Buffer.from(service.keys.mac('invitee-response', `${surveyId} ${inviteeId}`), 'base64url').toString('hex', 0, 10);

/** The thorough check, made on every page. */
export async function hasAnsweredElsewhere(visit: Visit, session: Session): Promise<boolean> {
  if (await isUsedByAnother(onceKey(visit, session), session.id)) return true;
  if (!session.inviteeId || !inviteesAnswerOnce(visit.current)) return false;
  if (!(await hasSpent(session.surveyId, session.inviteeId))) return false;
  return !hasEnded((await responseCollection().findOne({ _id: session.id }))?.state);
}
