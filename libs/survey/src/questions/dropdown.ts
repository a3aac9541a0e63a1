import type { QuestionOf } from '../format/question';
import { selectionField } from './choice';
import { numberedItems, type QuestionType } from './question-type';

export const dropdown: QuestionType<QuestionOf<'dropdown'>> = {
  starter: { choices: numberedItems('c', 'Item', 3) },
  fields: (question) => [selectionField(question)],
};
