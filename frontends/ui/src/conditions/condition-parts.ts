import type { Condition, Operator, Test, VariableKind } from '@canvass/survey';

/** What the builder needs of a variable. A survey's `Variable` fits. */
export interface ConditionVariable {
  code: string;
  label: string;
  kind: VariableKind;
  choices?: readonly { code: string; label: string; value?: number }[];
}

export const MODES = ['all', 'any', 'none', 'notAll'] as const;

/** A condition as the screen shows it: `not` is folded into the way that the parts combine. */
export interface Group {
  mode: (typeof MODES)[number];
  parts: Condition[];
}

export const isTest = (condition: Condition): condition is Test => 'variable' in condition;

export function toGroup(condition?: Condition): Group {
  if (!condition) return { mode: 'all', parts: [] };
  if ('all' in condition) return { mode: 'all', parts: condition.all };
  if ('any' in condition) return { mode: 'any', parts: condition.any };
  if (isTest(condition)) return { mode: 'all', parts: [condition] };
  if ('all' in condition.not) return { mode: 'notAll', parts: condition.not.all };
  return { mode: 'none', parts: 'any' in condition.not ? condition.not.any : [condition.not] };
}

export function fromGroup({ mode, parts }: Group): Condition {
  const joined = mode === 'all' || mode === 'notAll' ? { all: parts } : { any: parts };
  return mode === 'none' || mode === 'notAll' ? { not: joined } : joined;
}

const ORDERED: Operator[] = ['lt', 'le', 'gt', 'ge'];

export function operatorsFor({ kind, choices }: ConditionVariable): Operator[] {
  if (kind === 'multiple') return ['anyOf', 'allOf', 'noneOf', 'answered'];
  if (kind === 'text') return ['eq', 'ne', 'contains', 'answered'];
  if (kind !== 'single') return ['eq', 'ne', ...ORDERED, 'answered'];
  const isScale = choices?.some(({ code, value }) => String(value) === code);
  return ['anyOf', 'noneOf', ...(isScale ? ORDERED : []), 'answered'];
}

/** A test of the variable that keeps the earlier operand where the operator can use it. */
export function testFor(variable: ConditionVariable, op = operatorsFor(variable)[0]!, earlier?: Test): Test {
  const { code } = variable;
  if (op === 'answered') return { variable: code, op };
  if (op === 'anyOf' || op === 'allOf' || op === 'noneOf') {
    return { variable: code, op, values: earlier && 'values' in earlier ? earlier.values : [] };
  }
  const blank = variable.kind === 'number' ? 0 : (variable.choices?.[0]?.code ?? '');
  return { variable: code, op, value: earlier && 'value' in earlier ? earlier.value : blank };
}
