import { Problem } from '@canvass/platform';
import { fillIn, isEmailAddress, PARAMETER_PREFIX, type LabelKey } from '@canvass/survey';
import { service } from '../context';
import { saveScreen } from '../render/save-screen';
import type { Screen } from '../render/screen';
import type { Edition } from '../surveys/editions';
import { sealSession, type Session } from './session';
import { returnLink } from './tickets';
import { addressOf, type Visit } from './visit';

const HOUR = 3_600;
const LONGEST_PREVIEW_TICKET = 4_000;

function linkFor(visit: Visit, session: Session): string {
  const { id, inviteeId, exempt, context, preview } = session;
  if (preview) {
    const fits = JSON.stringify(session).length <= LONGEST_PREVIEW_TICKET;
    return returnLink(addressOf(visit), { id, session: fits ? session : undefined });
  }
  const parameters = Object.fromEntries(Object.entries(context).filter(([name]) => name.startsWith(PARAMETER_PREFIX)));
  // The survey's own id, since a custom one may change before the respondent returns.
  return returnLink(`/s?s=${session.surveyId}`, { id, inviteeId, exempt, parameters });
}

/** A mail would leave an address beside a link to the response, which full anonymity rules out. */
const mayMail = ({ survey }: Edition) => survey.settings.anonymity !== 'full';

export function savedScreen(visit: Visit, edition: Edition, session: Session, outcome?: LabelKey, email = ''): Screen {
  const state = mayMail(edition) ? sealSession({ ...session, saved: true }) : undefined;
  return saveScreen(visit, edition.in(session.language), { link: linkFor(visit, session), state, outcome, email });
}

/**
 * Mails the return link. The form is of no use for spam: the respondent writes none of the mail, and the number
 * of mails is limited for each response, recipient, sender's address and survey.
 */
export async function mailReturnLink(visit: Visit, edition: Edition, saved: Session, email: string): Promise<Screen> {
  const session = { ...saved, saved: undefined };
  const reply = (outcome: LabelKey) => savedScreen(visit, edition, session, outcome, email);
  if (!isEmailAddress(email)) return reply('saveInvalidEmail');
  try {
    await service.throttle.count(`return-mail:response:${session.id}`, { limit: 3, windowSeconds: HOUR });
    await service.throttle.count(`return-mail:to:${email.toLowerCase()}`, { limit: 3, windowSeconds: HOUR });
    await service.throttle.count(`return-mail:from:${session.surveyId}:${visit.caller.address}`, {
      limit: 20,
      windowSeconds: HOUR,
    });
    await service.throttle.count(`return-mail:survey:${session.surveyId}`, { limit: 1_000, windowSeconds: HOUR });
  } catch (error) {
    if (error instanceof Problem && error.kind === 'throttled') return { ...reply('saveNotSent'), status: 429 };
    throw error;
  }
  const { labels } = edition.in(session.language);
  const { fromEmail = '', fromName = '' } = edition.survey.settings;
  const text = fillIn(labels.saveBody, linkFor(visit, session));
  await service.sendMail({ to: email, from: fromEmail, fromName, subject: labels.saveSubject, text });
  return reply('saveSent');
}
