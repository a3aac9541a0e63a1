import type { QuestionOf } from '../format/question';
import type { QuestionType } from './question-type';

/** No input of its own: a text, perhaps with in-text elements or a comment box. */
export const none: QuestionType<QuestionOf<'none'>> = { starter: {}, fields: () => [] };
