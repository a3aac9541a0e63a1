import type { Choice, QuestionOf } from '@canvass/survey';
import { div, span, tag, type Child } from '../html';
import { tickable } from './basic';
import type { QuestionView } from './question-view';

export function choices(view: QuestionView<QuestionOf<'choice'>>): Child {
  const { question, voice, labels } = view;
  const { code, multiple, columns, labelPosition, imagePosition } = question;
  const other = question.other ? question.choices.at(-1) : undefined;
  const option = (choice: Choice) => {
    const input = tickable(view, multiple ? 'checkbox' : 'radio', code, choice.code, {
      'data-exclusive': choice.exclusive,
    });
    const image =
      choice.image && tag('img', { src: choice.image, alt: choice.label ? '' : choice.code, loading: 'lazy' });
    const label = tag(
      'label',
      { class: 'cv-choice' },
      input,
      span('cv-choice-text', image, tag('span', {}, voice.text(choice.label))),
    );
    if (choice !== other) return label;
    const naming = { 'aria-label': `${voice.text(choice.label)}: ${labels.other}`, placeholder: labels.other };
    const text = { ...view.input(`${code}_other`), value: view.typed(`${code}_other`)[0] };
    return div('cv-other', label, tag('input', { type: 'text', class: 'cv-input', ...text, ...naming }));
  };
  const positions = (choice?: Choice) =>
    `cv-label-${choice?.labelPosition ?? labelPosition} cv-image-${choice?.imagePosition ?? imagePosition}`;
  const areAlike = question.choices.every((choice) => positions(choice) === positions());
  const options = view
    .ordered(question.choices, code, question.shuffle, other)
    .map((choice) => (areAlike ? option(choice) : div(positions(choice), option(choice))));
  const layout = { class: areAlike ? `cv-choices ${positions()}` : 'cv-choices' };
  const grid = columns > 1 && `--columns:${columns};--rows:${Math.ceil(options.length / columns)}`;
  return view.group(
    'cv-group',
    multiple && !question.hint && tag('p', { class: 'cv-hint' }, labels.severalHelp),
    tag('div', { ...layout, style: grid }, options),
  );
}
