import { passes } from '@canvass/survey';
import { everyOf, negated, someOf, Untranslatable, type Comparison, type Logic } from '../foreign/logic';

/** One of LimeSurvey's answer fields, in terms of our variables. */
export interface Field {
  /** What piping this field shows. */
  variable?: string;
  compare(op: Comparison, value: string): Logic;
}

export type Resolve = (name: string) => Field | undefined;

type Operand = { literal: string } | { field: Field } | { logic: Logic };

const TOKEN = /\s*("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|-?[\w.:#]+|[=!<>]=|&&|\|\||\S)/g;
const COMPARISONS = new Map<string, Comparison>(
  Object.entries({ '==': 'eq', '!=': 'ne', '<': 'lt', '<=': 'le', '>': 'gt', '>=': 'ge' } as const).flatMap(
    ([sign, op]) => [
      [sign, op],
      [op, op],
    ],
  ),
);
const MIRRORED: Partial<Record<Comparison, Comparison>> = { lt: 'gt', le: 'ge', gt: 'lt', ge: 'le' };
const MOST_DEPTH = 40;

function asLogic(operand: Operand): Logic {
  if ('logic' in operand) return operand.logic;
  return 'field' in operand ? operand.field.compare('ne', '') : !['', '0'].includes(operand.literal);
}

/** Of how many are answered, only "none", "some" and "all" can be said. */
const countOf = (answered: Logic[]): Field => ({
  compare(op, value) {
    const holds = (count: number) => passes({ variable: '', op, value: Number(value) }, count);
    const [none, ...more] = Array.from({ length: answered.length + 1 }, (_, count) => holds(count));
    if (more.every((one) => one !== none)) return none ? negated(someOf(answered)) : someOf(answered);
    const all = more.pop()!;
    if (more.some((one) => one !== none)) throw new Untranslatable('a count other than none, some or all');
    return all === none ? all : all ? everyOf(answered) : negated(everyOf(answered));
  },
});

/** Translates ExpressionScript that compares answers with constants. Arithmetic and most functions are beyond us. */
export function translateExpression(source: string, resolve: Resolve): Logic {
  const tokens = [
    ...source
      .trim()
      .replace(/^\{([^]*)\}$/, '$1')
      .matchAll(TOKEN),
  ].map((match) => match[1]!);
  let at = 0;
  const takes = (...wanted: string[]) => wanted.includes(tokens[at]?.toLowerCase() ?? '') && ++at > 0;
  const fail = (token = tokens[at]): never => {
    throw new Untranslatable(token ? `"${token}" in ${source}` : source);
  };

  function operand(depth: number): Operand {
    if (depth > MOST_DEPTH) fail();
    if (takes('!', 'not')) return { logic: negated(asLogic(operand(depth + 1))) };
    if (takes('is_empty')) return { logic: negated(asLogic(operand(depth + 1))) };
    if (takes('intval', 'floatval')) return operand(depth + 1);
    if (takes('count')) return { field: countOf(operands(depth + 1).map(asLogic)) };
    if (takes('(')) {
      const inner = disjunction(depth + 1);
      return takes(')') ? inner : fail();
    }
    const token = tokens[at++] ?? fail();
    if (/^["']./s.test(token)) return { literal: token.slice(1, -1).replace(/\\(.)/g, '$1') };
    if (/^-?\d+(\.\d+)?$/.test(token)) return { literal: token };
    if (/^(true|false)$/i.test(token)) return { logic: token.length === 4 };
    return { field: resolve(token.replace(/\.(NAOK|code)$/, '')) ?? fail(token) };
  }

  function operands(depth: number): Operand[] {
    if (!takes('(')) fail();
    const list = [operand(depth)];
    while (takes(',')) list.push(operand(depth));
    return takes(')') ? list : fail();
  }

  function comparison(depth: number): Operand {
    const left = operand(depth);
    const op = COMPARISONS.get(tokens[at]?.toLowerCase() ?? '');
    if (!op) return left;
    const sign = tokens[at++];
    const right = operand(depth);
    if ('field' in left && 'literal' in right) return { logic: left.field.compare(op, right.literal) };
    if ('literal' in left && 'field' in right) return { logic: right.field.compare(MIRRORED[op] ?? op, left.literal) };
    if ('literal' in left && 'literal' in right && op === 'eq') return { logic: left.literal === right.literal };
    return fail(sign);
  }

  const chain = (next: (depth: number) => Operand, words: string[], join: typeof everyOf) => (depth: number) => {
    const parts = [next(depth)];
    while (takes(...words)) parts.push(next(depth));
    return parts.length > 1 ? { logic: join(parts.map(asLogic)) } : parts[0]!;
  };
  const disjunction: (depth: number) => Operand = chain(
    chain(comparison, ['and', '&&'], everyOf),
    ['or', '||'],
    someOf,
  );

  if (!tokens.length) return true;
  const logic = asLogic(disjunction(0));
  return at < tokens.length ? fail() : logic;
}
