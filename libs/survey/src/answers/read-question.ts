import type { LabelKey } from '../labels/en';
import type { Constraint, Field } from '../questions/field';
import type { Answers } from '../variables/variable';
import { answerError, type AnswerError } from './answer-error';
import { writeNumber } from './numbers';
import { readField, type ReadOptions } from './read-field';

/** What a form holds under an input's name. */
export type Typed = (name: string) => string[];

export interface QuestionRules {
  fields: Field[];
  constraints: Constraint[];
}

/** Reads one question from a form. `answers` holds the inputs that are valid by themselves. */
export function readQuestion({ fields, constraints }: QuestionRules, form: Typed, options: ReadOptions) {
  const typed = withOtherSelected(fields, form);
  const answers: Answers = {};
  const errors: AnswerError[] = [];
  for (const field of fields) {
    const { belongsTo } = field;
    if (belongsTo && !typed(belongsTo.variable).includes(belongsTo.choice)) continue;
    const { value, error } = readField(field, typed(field.code), options);
    if (value !== undefined) answers[field.code] = value;
    if (error) errors.push(error);
  }
  for (const constraint of constraints) {
    if (errors.some((error) => constraint.variables.includes(error.variables[0]!))) continue;
    const [label, ...values] = breach(constraint, answers, fields, options.language) ?? [];
    if (label) errors.push(answerError(constraint.variables, constraint.messages, label, values));
  }
  return { answers, errors };
}

/** Someone who fills in "other" and selects nothing means "other". */
function withOtherSelected(fields: Field[], typed: Typed): Typed {
  const other = fields.find((field) => field.belongsTo);
  if (!other?.belongsTo || !typed(other.code)[0]?.trim()) return typed;
  const { variable, choice } = other.belongsTo;
  return typed(variable).some(Boolean) ? typed : (name) => (name === variable ? [choice] : typed(name));
}

function breach(rule: Constraint, answers: Answers, fields: Field[], language: string): [LabelKey, ...string[]] | void {
  const given = rule.variables.flatMap((code) => answers[code] ?? []);
  if (given.length === 0 && rule.required) return ['errorRequired'];
  if (rule.type === 'count') {
    if (given.length < (rule.min ?? 0)) return ['errorMinSelected', String(rule.min)];
    if (given.length > (rule.max ?? Infinity)) return ['errorMaxSelected', String(rule.max)];
    return;
  }
  if (given.length === 0) return;
  if (rule.type === 'sum') {
    const sum = Number(given.reduce<number>((total, share) => total + Number(share), 0).toPrecision(12));
    if (sum !== rule.total) return ['errorSum', writeNumber(rule.total, language), writeNumber(sum, language)];
    return;
  }
  const columns = fields.find((field) => field.code === rule.variables[0])?.choices?.length ?? 0;
  const places = Math.min(rule.variables.length, rule.type === 'ranks' ? rule.ranks : columns);
  const hasGap = rule.type === 'ranks' && given.some((rank) => Number(rank) > given.length);
  if (hasGap || new Set(given).size < given.length || (rule.required && given.length < places)) {
    return ['errorRank', String(places)];
  }
}
