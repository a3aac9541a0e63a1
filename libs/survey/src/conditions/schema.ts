import { z } from 'zod';
import { LIMITS } from '../format/limits';
import { SET_OPERATORS, VALUE_OPERATORS, type Condition } from './condition';

const operand = z.union([z.string().max(LIMITS.labelLength), z.number()]);

function keysFor(node: { all?: unknown; any?: unknown; not?: unknown; op?: string }): string[] {
  const branch = (['all', 'any', 'not'] as const).find((key) => node[key] !== undefined);
  if (branch) return [branch];
  if (node.op === 'answered') return ['variable', 'op'];
  return ['variable', 'op', SET_OPERATORS.some((op) => op === node.op) ? 'values' : 'value'];
}

// One object with optional keys rather than a union, so that an error points at the key and not at the whole condition.
const nodeSchema: z.ZodType = z
  .strictObject({
    all: z.array(z.lazy(() => nodeSchema)).optional(),
    any: z.array(z.lazy(() => nodeSchema)).optional(),
    not: z.lazy(() => nodeSchema).optional(),
    variable: z.string().min(1).max(300).optional(),
    op: z.enum([...SET_OPERATORS, ...VALUE_OPERATORS, 'answered']).optional(),
    values: z.array(operand).max(LIMITS.choices).optional(),
    value: operand.optional(),
  })
  .superRefine((node, context) => {
    const wanted = keysFor(node);
    const given = Object.keys(node);
    for (const key of wanted.filter((key) => !given.includes(key))) {
      context.addIssue({ code: 'custom', path: [key], message: `This condition needs "${key}".` });
    }
    for (const key of given.filter((key) => !wanted.includes(key))) {
      context.addIssue({ code: 'custom', path: [key], message: `"${key}" does not belong in this condition.` });
    }
  })
  .meta({ id: 'Condition', description: '{all}, {any}, {not}, or a test of one variable.' });

function isWithinLimits(root: unknown): boolean {
  let nodes = 0;
  const fits = (node: unknown, depth: number): boolean => {
    if (++nodes > LIMITS.conditionTests || depth > LIMITS.conditionDepth) return false;
    if (typeof node !== 'object' || node === null) return true;
    const { all, any, not } = node as Record<string, unknown>;
    return [all, any, not].flat().every((child) => child === undefined || fits(child, depth + 1));
  };
  return fits(root, 1);
}

export const conditionSchema = z.preprocess((input, context) => {
  if (!isWithinLimits(input)) {
    const message = `A condition has at most ${LIMITS.conditionDepth} levels and ${LIMITS.conditionTests} parts.`;
    context.addIssue({ code: 'custom', message });
  }
  return input;
}, nodeSchema) as unknown as z.ZodType<Condition, Condition>;
