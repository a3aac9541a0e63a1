import type { BUTTONS } from '@canvass/survey';
import { div, tag, type Html } from './html';
import type { Voice } from './voice';

type Action = 'next' | 'back' | 'save';

export function actionButton(action: Action, label: string, { look = 'cv-primary', image = '' } = {}): Html {
  const attributes = { class: `cv-button ${image ? 'cv-picture' : look}`, name: '_action', value: action };
  return tag('button', attributes, image ? tag('img', { src: image, alt: label }) : label);
}

/** The forward button comes first in the markup, because that is the one that Enter presses. */
export function navigation(voice: Voice, place: { isFirst: boolean; isLast: boolean }): Html {
  const { labels, survey } = voice.presentation;
  const button = (name: (typeof BUTTONS)[number], action: Action, look?: string) =>
    actionButton(action, voice.text(labels[name]), { look, image: survey.look.buttonImages[name] });
  if (survey.kind === 'poll') return div('cv-actions', button('vote', 'next'));
  return div(
    'cv-actions',
    button(place.isLast ? 'finish' : place.isFirst ? 'start' : 'next', 'next'),
    survey.settings.backButton && !place.isFirst && button('back', 'back', 'cv-secondary'),
    survey.settings.saveAndReturn && button('save', 'save', 'cv-quiet'),
  );
}

function ownName(language: string): string {
  try {
    return new Intl.DisplayNames([language], { type: 'language' }).of(language) ?? language;
  } catch {
    return language;
  }
}

/** Buttons of the page's own form, so that a change of language keeps what is typed. The style puts them on top. */
export function languageSwitch(voice: Voice, languages: string[]): Html {
  const { labels, survey } = voice.presentation;
  const buttons = languages.map((language) => {
    const attributes = {
      name: '_language',
      value: language,
      lang: language,
      'aria-current': language === survey.language && 'true',
    };
    return tag('button', attributes, ownName(language));
  });
  return tag('div', { class: 'cv-languages', role: 'group', 'aria-label': labels.language }, buttons);
}
