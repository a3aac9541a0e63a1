import type { LabelKey } from '@canvass/survey';
import { addressOf, type Visit } from '../interview/visit';
import { actionButton } from './buttons';
import { div, tag } from './html';
import { labelledInput } from './notices';
import type { Presentation } from './presentation';
import type { Screen } from './screen';
import { Voice } from './voice';

interface Saved {
  link: string;
  /** The sealed session for the mail form. Without it there is no such form. */
  state?: string;
  outcome?: LabelKey;
  email: string;
}

export function saveScreen(visit: Visit, presentation: Presentation, { link, state, outcome, email }: Saved): Screen {
  const { labels } = presentation;
  const isError = outcome !== undefined && outcome !== 'saveSent';
  const mailing = state && [
    tag('input', { type: 'hidden', name: '_state', value: state }),
    outcome &&
      tag('p', { class: isError ? 'cv-error' : 'cv-success', id: 'cv-outcome', role: 'alert' }, labels[outcome]),
    labelledInput('_email', labels.saveEmail, {
      type: 'email',
      autocomplete: 'email',
      value: email,
      'aria-invalid': outcome === 'saveInvalidEmail' && 'true',
      'aria-describedby': outcome && 'cv-outcome',
    }),
  ];
  const content = tag(
    'form',
    { method: 'post', action: addressOf(visit), class: 'cv-card cv-plain-form', novalidate: true },
    tag('p', {}, labels.saveHelp),
    labelledInput('_link', labels.saveLink, { readonly: true, value: link, dir: 'ltr' }),
    mailing,
    div(
      'cv-row',
      state && actionButton('save', labels.saveSend),
      tag('a', { class: 'cv-button', href: link }, labels.continue),
    ),
  );
  return { state: 'page', voice: new Voice(presentation), content, alert: outcome && labels[outcome] };
}
