import type { Question } from '../format/question';
import type { Constraint, Field } from './field';

/** A fault in a question's own options. `key` is the option to mend. */
export interface QuestionFault {
  code: string;
  key: string;
  message: string;
  subject?: string;
}

/** All that the engine knows about one type of question. */
export interface QuestionType<Q extends Question> {
  /** The options that a new question of this type starts with. */
  starter: Partial<Q>;
  /** The type's own inputs. In-text elements and the comment box are added to every type alike. */
  fields(question: Q): Field[];
  constraints?(question: Q): Constraint[];
  faults?(question: Q): QuestionFault[];
}

export const fault = (code: string, key: string, message: string, subject?: string): QuestionFault => ({
  code,
  key,
  message,
  subject,
});

export const numberedItems = (prefix: string, label: string, count: number) =>
  Array.from({ length: count }, (_, index) => ({ code: `${prefix}${index + 1}`, label: `${label} ${index + 1}` }));
