import type { QuestionOf } from '../format/question';
import type { QuestionType } from './question-type';
import { numberField } from './shared-fields';

export const numeric: QuestionType<QuestionOf<'numeric'>> = {
  starter: {},
  fields: (question) => [numberField(question.code, 'answer', question)],
};
