import { answered, chose, compared, negated, Untranslatable, type Comparison, type Logic } from '../foreign/logic';
import type { Field } from './expressions';

const equality = (op: Comparison, equals: Logic): Logic => {
  if (op !== 'eq' && op !== 'ne') throw new Untranslatable('an order among ticks or ranks');
  return op === 'eq' ? equals : negated(equals);
};

export const valueField = (variable: string): Field => ({
  variable,
  compare: (op, value) => compared(variable, op, value),
});

/** `codes` gives our code for each of LimeSurvey's. */
export const choiceField = (variable: string, codes: Map<string, string>): Field => ({
  variable,
  compare(op, value) {
    if (value === '' || (op !== 'eq' && op !== 'ne')) return compared(variable, op, value);
    return equality(op, codes.has(value) && chose(variable, codes.get(value)!));
  },
});

/** One box of a multiple choice, which holds "Y" (in an array, 1) or nothing. */
export const tickField = (variable: string, choice: string): Field => ({
  compare: (op, value) =>
    equality(
      op,
      ['Y', '1'].includes(value) ? chose(variable, choice) : value === '' && negated(chose(variable, choice)),
    ),
});

/** One place of a ranking, which holds the code of an item. We store it the other way round. */
export const rankField = (question: string, rank: number, codes: Map<string, string>): Field => ({
  compare(op, value) {
    const holds = (code: string) => ({ variable: `${question}_${code}`, op: 'eq' as const, value: rank });
    if (value === '') return equality(op, negated({ any: [...codes.values()].map(holds) }));
    return equality(op, codes.has(value) && holds(codes.get(value)!));
  },
});

export const anyTickField = (variable: string): Field => ({
  variable,
  compare: (op, value) => equality(op, value === '' ? negated(answered(variable)) : chose(variable, value)),
});
