import { writeNumber } from '../answers/numbers';
import { INVITEE_PREFIX, PARAMETER_PREFIX } from '../conditions/condition';
import type { Lookup } from '../conditions/evaluate';
import type { Pipe } from '../format/survey';
import type { Plan } from './plan';

export const PIPE_TAG = /\$\{([\p{L}\p{N}_. -]{1,300})\}/gu;

export const pipeTagsIn = (text: string) => [...text.matchAll(PIPE_TAG)].map((match) => match[1]!);

/** The variable that a definition reads; a fixed value reads none. */
export function variableOfPipe(pipe: Pipe): string | undefined {
  if (pipe.source === 'answer') return pipe.variable;
  if (pipe.source === 'invitee') return INVITEE_PREFIX + pipe.field;
  return pipe.source === 'parameter' ? PARAMETER_PREFIX + pipe.parameter : undefined;
}

/** The plain text that `${name}` stands for: choices by their labels, and nothing for what is not answered. */
export function pipedValue(plan: Plan, name: string, valueOf: Lookup, nested = false): string {
  const pipe = plan.survey.piping.find((candidate) => candidate.name === name);
  if (pipe?.source === 'fixed') return pipe.value;
  const code = (pipe && variableOfPipe(pipe)) ?? name;
  const value = valueOf(code);
  if (value === undefined) return '';
  if (typeof value === 'number') return writeNumber(value, plan.survey.language);
  const choices = plan.variables.get(code)?.field.choices;
  if (!choices) return String(value);
  // A label is the author's and may pipe in turn. What a respondent typed is never read for tags.
  const labelOf = (choice: string) =>
    (choices.find((one) => one.code === choice)?.label ?? choice).replace(PIPE_TAG, (_tag, inner: string) =>
      nested ? '' : pipedValue(plan, inner, valueOf, true),
    );
  const delimiter = pipe?.source === 'answer' ? pipe.delimiter : ', ';
  return [value].flat().map(labelOf).join(delimiter);
}

/** Replaces every tag. `encode` makes a value safe for where the text is going: HTML, or an address. */
export function pipeInto(text: string, plan: Plan, valueOf: Lookup, encode = (value: string) => value): string {
  if (!text.includes('${')) return text;
  return text.replace(PIPE_TAG, (_tag, name: string) => encode(pipedValue(plan, name, valueOf)));
}
