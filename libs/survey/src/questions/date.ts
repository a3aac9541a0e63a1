import type { QuestionOf } from '../format/question';
import type { QuestionType } from './question-type';

export const date: QuestionType<QuestionOf<'date'>> = {
  starter: {},
  fields: ({ code, required, messages, min, max }) => [
    { code, kind: 'date', role: 'answer', required, messages, min, max },
  ],
};
