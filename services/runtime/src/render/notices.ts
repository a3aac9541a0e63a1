import type { LabelKey } from '@canvass/survey';
import type { Session } from '../interview/session';
import { addressOf, type Visit } from '../interview/visit';
import { pollScreen } from '../polls/poll-screen';
import type { EndState } from '../responses/model';
import type { Edition } from '../surveys/editions';
import { actionButton } from './buttons';
import { div, raw, tag, type Child } from './html';
import type { Screen } from './screen';
import { Voice } from './voice';

const ICONS = { done: 'M6 12.5l4 4 8-9', stop: 'M12 7v6m0 4v.01' };

export function noticeCard(icon: keyof typeof ICONS, ...content: Child[]) {
  const picture = raw(`<svg class="cv-icon" viewBox="0 0 24 24" aria-hidden="true"><path d="${ICONS[icon]}"/></svg>`);
  return div('cv-card cv-notice', picture, div('cv-rich', content));
}

const MESSAGES = {
  complete: 'thanks',
  closed: 'closed',
  answered: 'answered',
  'quota-full': 'quotaFull',
  'screened-out': 'screenedOut',
} as const;

export interface Ending {
  edition: Edition;
  session: Session;
  fullQuota?: string;
}

export function voiceFor({ current, query }: Visit, ending?: Ending): Voice {
  if (!ending) return new Voice(current.in(query.get('lang') ?? undefined));
  return new Voice(ending.edition.in(ending.session.language), ending.session);
}

/** The last screen of an interview, or the only one of a visit that cannot begin. */
export async function endScreen(
  visit: Visit,
  state: EndState | 'closed' | 'answered',
  ending?: Ending,
): Promise<Screen> {
  if (visit.current.survey.kind === 'poll' && state !== 'screened-out') return pollScreen(visit, state, ending);
  const voice = voiceFor(visit, ending);
  const { survey, labels } = voice.presentation;
  const quota =
    ending?.fullQuota && visit.current.in(survey.language).survey.quotas.find(({ name }) => name === ending.fullQuota);
  const own = {
    complete: { message: survey.texts.thankYou, redirect: survey.settings.redirect },
    'screened-out': { redirect: survey.settings.screenOutRedirect },
    'quota-full': quota || undefined,
  }[state as EndState] as { message?: string; redirect?: string } | undefined;

  const redirect = own?.redirect && visit.mode === 'page' ? voice.address(own.redirect) : undefined;
  const again = ending?.session.again;
  const content = noticeCard(
    state === 'complete' || state === 'answered' ? 'done' : 'stop',
    own?.message ? voice.rich(own.message) : tag('p', {}, voice.text(labels[MESSAGES[state]])),
    again && tag('p', {}, tag('a', { class: 'cv-button', href: again }, labels.nextInterview)),
    redirect && tag('p', {}, tag('a', { href: redirect, target: '_blank' }, labels.continue)),
  );
  // A preview shows where it would go, since the editor's frame could not follow.
  return { state, voice, content, redirect: visit.head ? redirect : undefined };
}

export function labelledInput(name: string, label: string, attributes: Record<string, string | boolean | undefined>) {
  const input = tag('input', {
    class: 'cv-input',
    id: `f${name}`,
    name: attributes.readonly ? undefined : name,
    ...attributes,
  });
  return div('cv-field', tag('label', { class: 'cv-label', for: `f${name}` }, label), input);
}

const LOGINS = {
  password: { help: 'loginPasswordHelp', fields: { _password: 'loginPassword' } },
  invitee: { help: 'loginInviteeHelp', fields: { _invitee: 'loginInviteeId', _key: 'loginInviteeKey' } },
  ticket: { help: 'loginTicketHelp', fields: { _respondent: 'loginRespondentId', _ticket: 'loginTicket' } },
} as const;

export function loginScreen(visit: Visit, kind: keyof typeof LOGINS, error?: LabelKey): Screen {
  const voice = voiceFor(visit);
  const { labels } = voice.presentation;
  // The language and the URL parameters must outlast the login, and so must an invitee who is asked for the password.
  const dropped = ['s', 'preview', 'r', 't', ...(kind === 'password' ? [] : ['i', 'k'])];
  const kept = new URLSearchParams([...visit.query].filter(([name]) => !dropped.includes(name))).toString();
  const inputs = Object.entries(LOGINS[kind].fields).map(([name, label]) =>
    labelledInput(name, labels[label], {
      type: kind === 'password' ? 'password' : 'text',
      autocomplete: kind === 'password' ? 'current-password' : 'off',
      autocapitalize: 'none',
      'aria-invalid': error && 'true',
      'aria-describedby': error && 'cv-login-error',
    }),
  );
  const content = tag(
    'form',
    { method: 'post', action: addressOf(visit) + (kept && `&${kept}`), class: 'cv-card cv-plain-form' },
    tag('p', {}, labels[LOGINS[kind].help]),
    error && tag('p', { class: 'cv-error', id: 'cv-login-error', role: 'alert' }, labels[error]),
    inputs,
    actionButton('next', labels.loginButton),
  );
  return { state: 'login', voice, content, alert: error && labels[error] };
}
