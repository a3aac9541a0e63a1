import type { QuestionOf } from '../format/question';
import type { QuestionType } from './question-type';
import { scale } from './shared-fields';

export const nps: QuestionType<QuestionOf<'nps'>> = {
  starter: { minLabel: 'Not at all likely', maxLabel: 'Extremely likely' },
  fields(question) {
    const { code, required, messages } = question;
    return [{ code, kind: 'single', role: 'nps', required, messages, choices: scale(0, 10, question) }];
  },
};
