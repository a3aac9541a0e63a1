import type { QuestionOf, QuestionTypeName } from '@canvass/survey';
import { tag, type Child } from '../html';
import { numberInput, openEndedBox, select } from './basic';
import { choices } from './choices';
import { constantSum, ranking } from './lists';
import { matrix } from './matrix';
import type { QuestionView } from './question-view';
import { scale, slider } from './scales';

function date(view: QuestionView<QuestionOf<'date'>>): Child {
  const { code, min, max } = view.question;
  const [value] = view.typed(code);
  // A date input would drop what it cannot read, and a respondent keeps all that was typed.
  const type = !value || /^\d{4}-\d\d-\d\d$/.test(value) ? 'date' : 'text';
  return tag('input', { type, class: 'cv-input cv-date', ...view.input(code), ...view.titled, value, min, max });
}

const RENDERERS: { [Name in QuestionTypeName]: (view: QuestionView<QuestionOf<Name>>) => Child } = {
  rating: scale,
  nps: scale,
  numeric: (view) => numberInput(view, view.question.code, view.titled, view.question),
  choice: choices,
  dropdown: (view) => select(view, view.question.code, view.titled, view.question),
  text: (view) => openEndedBox(view, view.question.code, view.question),
  matrix,
  date,
  ranking,
  slider,
  constantSum,
  none: () => undefined,
};

export const renderInputs = (view: QuestionView) =>
  (RENDERERS[view.question.type] as (view: QuestionView) => Child)(view);
