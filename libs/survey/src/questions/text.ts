import type { QuestionOf } from '../format/question';
import type { QuestionType } from './question-type';
import { openEndedFields } from './shared-fields';

export const text: QuestionType<QuestionOf<'text'>> = {
  starter: { lines: 3 },
  fields: (question) => openEndedFields(question.code, 'answer', question),
};
