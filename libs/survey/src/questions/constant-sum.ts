import type { QuestionOf } from '../format/question';
import { fault, numberedItems, type QuestionType } from './question-type';

export const constantSum: QuestionType<QuestionOf<'constantSum'>> = {
  starter: { choices: numberedItems('c', 'Item', 3) },
  fields: ({ code, choices, total, integer, messages }) =>
    choices.map((item) => ({
      code: `${code}_${item.code}`,
      kind: 'number',
      role: 'share',
      label: item.label,
      group: code,
      item: item.code,
      messages,
      integer,
      min: 0,
      max: total,
    })),
  constraints: ({ code, choices, total, required, messages }) => [
    { type: 'sum', variables: choices.map((item) => `${code}_${item.code}`), total, required, messages },
  ],
  faults: ({ choices, total, integer }) => [
    ...(choices.length < 2 ? [fault('no-choices', 'choices', 'Add at least two items.')] : []),
    ...(integer && total % 1 ? [fault('bad-bounds', 'total', 'Whole numbers cannot add up to this total.')] : []),
  ],
};
