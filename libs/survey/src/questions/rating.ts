import type { QuestionOf } from '../format/question';
import type { QuestionType } from './question-type';
import { scale } from './shared-fields';

export const NOT_APPLICABLE = 'na';

export const rating: QuestionType<QuestionOf<'rating'>> = {
  starter: { levels: 5 },
  fields(question) {
    const { code, required, messages, levels, naLabel } = question;
    const choices = [...scale(1, levels, question), ...(naLabel ? [{ code: NOT_APPLICABLE, label: naLabel }] : [])];
    return [{ code, kind: 'single', role: 'rating', required, messages, choices }];
  },
};
