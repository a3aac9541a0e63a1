import type { QuestionOf } from '../format/question';
import { LIMITS } from '../format/limits';
import type { Field } from './field';
import { numberedItems, type QuestionType } from './question-type';

export function selectionField(question: QuestionOf<'choice' | 'dropdown'>): Field {
  const { code, required, messages, choices, multiple, minSelected, maxSelected } = question;
  const field: Field = { code, kind: 'single', role: 'answer', required, messages, choices };
  return multiple ? { ...field, kind: 'multiple', minSelected, maxSelected } : field;
}

export const choice: QuestionType<QuestionOf<'choice'>> = {
  starter: { choices: numberedItems('c', 'Choice', 3) },
  fields(question) {
    const last = question.choices.at(-1);
    if (!question.other || !last) return [selectionField(question)];
    const other: Field = {
      code: `${question.code}_other`,
      kind: 'text',
      role: 'other',
      label: last.label,
      maxLength: LIMITS.otherLength,
      belongsTo: { variable: question.code, choice: last.code },
    };
    return [selectionField(question), other];
  },
};
