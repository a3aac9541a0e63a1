import type { QuestionOf } from '../format/question';
import { fault, type QuestionType } from './question-type';

export const slider: QuestionType<QuestionOf<'slider'>> = {
  starter: {},
  fields: ({ code, required, messages, min, max, step }) => [
    { code, kind: 'number', role: 'answer', required, messages, min, max, step },
  ],
  faults: ({ min, max, step }) =>
    max >= min && step > max - min ? [fault('bad-bounds', 'step', 'The step is larger than the whole scale.')] : [],
};
