import type { QuestionOf } from '../format/question';
import { fault, numberedItems, type QuestionType } from './question-type';

export const ranking: QuestionType<QuestionOf<'ranking'>> = {
  starter: { choices: numberedItems('c', 'Item', 3) },
  fields: ({ code, choices, ranks = choices.length, messages }) =>
    choices.map((item) => ({
      code: `${code}_${item.code}`,
      kind: 'number',
      role: 'rank',
      label: item.label,
      group: code,
      item: item.code,
      messages,
      integer: true,
      min: 1,
      max: Math.min(ranks, choices.length),
    })),
  constraints: ({ code, choices, ranks = choices.length, required, messages }) => [
    { type: 'ranks', variables: choices.map((item) => `${code}_${item.code}`), ranks, required, messages },
  ],
  faults: ({ choices }) => (choices.length < 2 ? [fault('no-choices', 'choices', 'Add at least two items.')] : []),
};
