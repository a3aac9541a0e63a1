import type { Condition } from '@canvass/survey';

/** Another tool's logic in our terms. It may be known to hold, or to fail, for everybody. */
export type Logic = Condition | boolean;

/** Logic that our conditions cannot express. The message names the part. */
export class Untranslatable extends Error {}

export const negated = (logic: Logic): Logic =>
  typeof logic === 'boolean' ? !logic : 'not' in logic ? logic.not : { not: logic };

function joined(parts: Logic[], decisive: boolean, join: (conditions: Condition[]) => Condition): Logic {
  if (parts.includes(decisive)) return decisive;
  const conditions = parts.filter((part) => typeof part !== 'boolean');
  return conditions.length > 1 ? join(conditions) : (conditions[0] ?? !decisive);
}

export const everyOf = (parts: Logic[]) =>
  joined(parts, false, (all) => ({ all: all.flatMap((one) => ('all' in one ? one.all : one)) }));
export const someOf = (parts: Logic[]) =>
  joined(parts, true, (any) => ({ any: any.flatMap((one) => ('any' in one ? one.any : one)) }));

export const answered = (variable: string): Condition => ({ variable, op: 'answered' });
export const chose = (variable: string, ...values: string[]): Condition => ({ variable, op: 'anyOf', values });

export type Comparison = 'eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge' | 'contains';

/** In the other tools an empty answer equals the empty text and differs from everything else. */
export function compared(variable: string, op: Comparison, value: string): Logic {
  if (op === 'ne') return negated(compared(variable, 'eq', value));
  if (value === '') return op === 'eq' ? negated(answered(variable)) : answered(variable);
  return {
    variable,
    op,
    value: /^-?\d+(\.\d+)?$/.test(value) && String(Number(value)) === value ? Number(value) : value,
  };
}

/** A published survey has no question that nobody can reach, so a hidden one waits for an attribute that nobody has. */
export const HIDDEN = answered('invitee.show_hidden');

export const showIfOf = (logic: Logic) => (logic === true ? undefined : logic === false ? HIDDEN : logic);

/** The logic; or, if it cannot be translated, nothing and a word on why. */
export function attempt<T>(translate: () => T, warn: (reason: string) => void): T | undefined {
  try {
    return translate();
  } catch (error) {
    if (!(error instanceof Untranslatable)) throw error;
    warn(error.message.slice(0, 200));
    return undefined;
  }
}
