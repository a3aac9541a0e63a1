import type { Question, QuestionOf, QuestionTypeName } from '../format/question';
import { choice } from './choice';
import { constantSum } from './constant-sum';
import { date } from './date';
import { dropdown } from './dropdown';
import type { Constraint, Field } from './field';
import { matrix } from './matrix';
import { none } from './none';
import { nps } from './nps';
import { numeric } from './numeric';
import type { QuestionType } from './question-type';
import { ranking } from './ranking';
import { rating } from './rating';
import { openEndedFields, smallInputField } from './shared-fields';
import { slider } from './slider';
import { text } from './text';

const TYPES: { [Name in QuestionTypeName]: QuestionType<QuestionOf<Name>> } = {
  rating,
  nps,
  numeric,
  choice,
  dropdown,
  text,
  matrix,
  date,
  ranking,
  slider,
  constantSum,
  none,
};

export const questionType = (name: QuestionTypeName) => TYPES[name] as QuestionType<Question>;

/** Every input of a question: its in-text elements, those of its type, and its comment box. */
export function fieldsOf(question: Question): Field[] {
  const { code, inText, comment } = question;
  // A question with no input of its own passes "required" on to the inputs that it does have.
  const inherits = question.type === 'none' && question.required;
  const inTextFields = inText.map((element) => ({
    ...smallInputField(`${code}_${element.name}`, 'inText', element),
    label: element.label || element.name,
    required: element.required || (inherits && element.type !== 'checkbox'),
  }));
  const [box, ...upload] = comment ? openEndedFields(`${code}_comment`, 'comment', comment) : [];
  const required = comment?.required || (inherits && inText.length === 0);
  const commentFields = box ? [{ ...box, label: comment?.label || 'Comment', required }, ...upload] : [];
  return [...inTextFields, ...questionType(question.type).fields(question), ...commentFields];
}

export const constraintsOf = (question: Question): Constraint[] =>
  questionType(question.type).constraints?.(question) ?? [];
