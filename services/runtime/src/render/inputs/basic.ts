import { fillIn, imageVariables, type Choice, type Comment, type QuestionOf, type SmallInput } from '@canvass/survey';
import { describeSize } from '../../uploads/receive';
import { inputId } from '../error-lines';
import { div, span, tag, type Attributes, type Child, type Html } from '../html';
import type { QuestionView } from './question-view';

const KEYBOARDS = {
  email: { inputmode: 'email', autocomplete: 'email', dir: 'ltr' },
  url: { inputmode: 'url', autocomplete: 'url', dir: 'ltr' },
  phone: { inputmode: 'tel', autocomplete: 'tel', dir: 'ltr' },
};

const widthOf = (size?: number) => size !== undefined && `width:calc(${size}ch + 2em)`;

function textInput(view: QuestionView, variable: string, naming: Attributes, size?: number): Html {
  const { format, required } = view.field(variable)!;
  const state = { ...view.input(variable), value: view.typed(variable)[0], 'aria-required': required && 'true' };
  return tag('input', {
    type: 'text',
    class: 'cv-input',
    ...state,
    ...naming,
    style: widthOf(size),
    ...(format && KEYBOARDS[format]),
  });
}

/** A text input and not `type="number"`, which drops a decimal comma or foreign digits without a word. */
export function numberInput(
  view: QuestionView,
  variable: string,
  naming: Attributes,
  around: { prefix?: string; postfix?: string; size?: number },
) {
  const { integer, min, required } = view.field(variable)!;
  // A phone's number pad has no minus sign.
  const inputmode = Number(min) >= 0 ? (integer ? 'numeric' : 'decimal') : undefined;
  const state = { ...view.input(variable), value: view.typed(variable)[0], 'aria-required': required && 'true' };
  return span(
    'cv-amount',
    around.prefix && span('cv-affix', view.voice.text(around.prefix)),
    tag('input', {
      type: 'text',
      class: 'cv-input',
      inputmode,
      autocomplete: 'off',
      ...state,
      ...naming,
      style: widthOf(around.size),
    }),
    around.postfix && span('cv-affix', view.voice.text(around.postfix)),
  );
}

interface List {
  choices: Choice[];
  sorted?: boolean;
  placeholder?: string;
  multiple?: boolean;
  size?: number;
  shuffle?: boolean;
}

export function select(view: QuestionView, variable: string, naming: Attributes, list: List): Html {
  const { multiple = false, size = 1, sorted } = list;
  const collator = sorted ? new Intl.Collator(view.voice.presentation.locale, { numeric: true }) : undefined;
  const choices = collator ? list.choices.toSorted((a, b) => collator.compare(a.label, b.label)) : list.choices;
  const chosen = new Set(view.typed(variable));
  const options = view
    .ordered(choices, variable, list.shuffle)
    .map(({ code, label }) => tag('option', { value: code, selected: chosen.has(code) }, view.voice.text(label)));
  const rows = size > 1 ? size : multiple && Math.min(options.length, 6);
  const state = { ...view.input(variable), 'aria-required': view.field(variable)?.required && 'true' };
  const empty = !multiple && tag('option', { value: '' }, view.voice.text(list.placeholder ?? view.labels.choose));
  return tag('select', { class: 'cv-input', multiple, size: rows, ...state, ...naming }, empty, options);
}

export function tickable(
  view: QuestionView,
  type: 'radio' | 'checkbox',
  variable: string,
  value: string,
  more: Attributes = {},
) {
  return tag('input', { type, ...view.input(variable), value, checked: view.typed(variable).includes(value), ...more });
}

/** An input in a question's text or in a matrix cell, which has no visible label of its own. */
export function smallInput(view: QuestionView, variable: string, input: SmallInput, label: string): Html {
  const naming = { 'aria-label': label };
  if (input.type === 'text') return textInput(view, variable, naming, input.size);
  if (input.type === 'numeric') return numberInput(view, variable, naming, input);
  if (input.type === 'dropdown') return select(view, variable, naming, input);
  return tickable(view, 'checkbox', variable, '1', naming);
}

function imagePicker(view: QuestionView, variable: string, index: number, count: number): Html {
  const { labels } = view;
  const kilobytes = view.voice.presentation.survey.settings.maxUploadKilobytes;
  const limit = { 'data-kilobytes': kilobytes, 'data-limit': describeSize(kilobytes) };
  const removal = tag(
    'label',
    { class: 'cv-inline' },
    tag('input', { type: 'checkbox', name: '_remove', value: variable }),
    labels.uploadRemove,
  );
  return div(
    'cv-upload',
    tag(
      'label',
      { class: 'cv-label', for: inputId(variable) },
      labels.uploadLabel,
      count > 1 && ` (${index + 1}/${count})`,
    ),
    view.typed(variable)[0] && div('cv-row', span('cv-success', labels.uploadAttached), removal),
    tag('input', {
      type: 'file',
      accept: 'image/jpeg,image/png,image/gif,image/webp',
      ...view.input(variable),
      ...limit,
    }),
    index === count - 1 && tag('p', { class: 'cv-hint' }, fillIn(labels.uploadHelp, limit['data-limit'])),
  );
}

/** The box of a text question, or the comment box of any other. */
export function openEndedBox(view: QuestionView, variable: string, box: Comment | QuestionOf<'text'>): Child {
  const labelId = `l-${variable}`;
  const isOwn = variable === view.question.code;
  const naming = isOwn
    ? { ...view.titled, 'aria-labelledby': box.label ? `${view.titleId} ${labelId}` : view.titleId }
    : {};
  const area = () => {
    const state = { ...view.input(variable), 'aria-required': view.field(variable)?.required && 'true' };
    const attributes = { class: 'cv-input', rows: box.lines, style: widthOf(box.size), 'data-most': box.maxLength };
    return tag('textarea', { ...attributes, ...state, ...naming }, view.typed(variable)[0]);
  };
  return [
    box.label && tag('label', { class: 'cv-label', id: labelId, for: inputId(variable) }, view.voice.text(box.label)),
    box.lines > 1 ? area() : textInput(view, variable, naming, box.size),
    imageVariables(variable, box).map((image, index, all) => imagePicker(view, image, index, all.length)),
  ];
}
