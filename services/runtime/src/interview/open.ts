import { hashSecret, newId, sameSecret } from '@canvass/platform';
import { hashText, LANGUAGE_VARIABLE, PARAMETER_PREFIX, routeOf, startInterview, type Context } from '@canvass/survey';
import { contextOfInvitee, type StoredInvitee } from '../invitees/model';
import { hasSpent } from '../invitees/spent';
import { findInvitee } from '../invitees/store';
import { endScreen, loginScreen } from '../render/notices';
import { pageScreen } from '../render/page';
import type { Screen } from '../render/screen';
import { hasEnded, responseCollection, type StoredResponse } from '../responses/model';
import { editionOf } from '../surveys/editions';
import { statusOf } from '../surveys/status';
import { inviteesAnswerOnce, isUsedByAnother, onceKey, responseIdOfInvitee } from './once';
import type { Session } from './session';
import { readTicket, type Ticket } from './tickets';
import { browserOf, rememberBrowser, type Visit } from './visit';

const MOST_PARAMETERS = 50;
const LONGEST_NAME = 100;
const LONGEST_VALUE = 2_000;

function parametersOf(query: URLSearchParams): Context {
  const isParameter = (name: string) =>
    name.startsWith(PARAMETER_PREFIX) && name.length > PARAMETER_PREFIX.length && name.length <= LONGEST_NAME;
  const entries = [...query].filter(([name, value]) => isParameter(name) && value).slice(0, MOST_PARAMETERS);
  return Object.fromEntries(entries.map(([name, value]) => [name, value.slice(0, LONGEST_VALUE)]));
}

/** Answers a survey's link. It reads what it must and writes nothing, so a mail scanner's visit changes nothing. */
export async function openSurvey(visit: Visit, { knowsPassword = false } = {}): Promise<Screen> {
  const { query, head, current } = visit;
  const { access } = current.survey.settings;
  const isOpen = !head || statusOf(head, current) === 'open';
  if (query.has('t')) return isOpen ? openTicket(visit) : endScreen(visit, 'closed');
  if (!head) return begin(visit);

  let invitee: StoredInvitee | undefined;
  if (query.has('i')) {
    const named = await findInvitee(head._id, query.get('i')!.trim());
    if (named && sameSecret(named.keyHash, hashSecret(query.get('k')?.trim() ?? ''))) invitee = named;
  }
  const answersOnce = invitee && !invitee.interviewer && inviteesAnswerOnce(current);
  const ownId = answersOnce ? responseIdOfInvitee(head._id, invitee!.inviteeId) : undefined;
  const [stored, isSpent] = ownId
    ? await Promise.all([responseCollection().findOne({ _id: ownId }), hasSpent(head._id, invitee!.inviteeId)])
    : [];
  if (isSpent || hasEnded(stored?.state)) return endScreen(visit, 'answered');
  if (!isOpen) return endScreen(visit, 'closed');
  if (!invitee && (query.has('i') || access === 'invitation')) {
    return loginScreen(visit, 'invitee', query.has('i') ? 'loginWrong' : undefined);
  }
  if (access === 'password' && !knowsPassword) return loginScreen(visit, 'password');
  if (stored?.state === 'incomplete') return resume(visit, stored, { id: stored._id, inviteeId: stored.inviteeId });
  if (!invitee?.interviewer && (await isUsedByAnother(onceKey(visit)))) return endScreen(visit, 'answered');

  const isLinked = ownId && current.survey.settings.anonymity !== 'full';
  return begin(visit, invitee, isLinked ? { id: ownId, rev: stored?.rev ?? 0 } : undefined);
}

/** `slot` is the place that is kept for an invitee's one response. */
function begin(visit: Visit, invitee?: StoredInvitee, slot?: { id: string; rev: number }): Screen {
  const { current, query } = visit;
  const language = current.languageFor(query.get('lang') ?? undefined);
  const context = { ...parametersOf(query), ...(invitee && contextOfInvitee(invitee)), [LANGUAGE_VARIABLE]: language };

  // The cookie keeps one order of shuffled choices through a reload. A survey that needs none sets none.
  const isOncePerCookie = current.survey.settings.oncePer === 'cookie';
  const browser = isOncePerCookie || current.shuffles ? (browserOf(visit) ?? newId(20)) : undefined;
  if (browser) rememberBrowser(visit, browser, isOncePerCookie ? 'year' : 'session');

  const { id, rev } = slot ?? { id: newId(20), rev: 0 };
  const session: Session = {
    ...startInterview(current.in(language).plan, context),
    id,
    rev,
    surveyId: current.surveyId,
    version: current.version,
    preview: current.preview,
    language,
    seed: hashText(slot?.id ?? browser ?? id),
    startedAt: Date.now(),
    inviteeId: invitee?.interviewer ? undefined : invitee?.inviteeId,
    exempt: invitee?.interviewer || undefined,
    again: invitee?.interviewer ? `/s?${query}` : undefined,
    browser,
  };
  return pageScreen(visit, current, session);
}

async function openTicket(visit: Visit): Promise<Screen> {
  const { query, current, head } = visit;
  const ticket = readTicket(query.get('r')?.trim() ?? null, query.get('t')!.trim());
  if (ticket?.session && ticket.session.preview === current.preview) return pageScreen(visit, current, ticket.session);
  if (ticket && !head) return begin(visit);
  const stored = ticket && (await responseCollection().findOne({ _id: ticket.id, set: current.surveyId }));
  if (!ticket || !stored || stored.state === 'deleted') return loginScreen(visit, 'ticket');
  return hasEnded(stored.state) ? endScreen(visit, 'answered') : resume(visit, stored, ticket);
}

/** Takes a stored response up again, on the version that it was begun on. */
async function resume(visit: Visit, stored: StoredResponse, ticket: Ticket): Promise<Screen> {
  const edition = (await editionOf(visit.head!, stored.version)) ?? visit.current;
  const language = edition.languageFor(visit.query.get('lang') ?? stored.language);
  const inviteeId = ticket.inviteeId ?? stored.inviteeId;
  const invitee = inviteeId ? await findInvitee(stored.set, inviteeId) : null;
  const session: Session = {
    surveyId: stored.set,
    version: edition.version,
    id: stored._id,
    rev: stored.rev,
    page: stored.page,
    answers: JSON.parse(stored.answers),
    context: {
      ...(ticket.parameters ?? parametersOf(visit.query)),
      ...(invitee && contextOfInvitee(invitee)),
      ...Object.fromEntries(stored.attributes ?? []),
      [LANGUAGE_VARIABLE]: language,
    },
    language,
    seed: stored.seed ?? hashText(stored._id),
    startedAt: stored.startedAt,
    inviteeId,
    exempt: ticket.exempt,
  };
  const { pages } = routeOf(edition.in(language).plan, session);
  session.page = pages.find((page) => page >= stored.page) ?? pages.at(-1) ?? 0;
  return pageScreen(visit, edition, session);
}
