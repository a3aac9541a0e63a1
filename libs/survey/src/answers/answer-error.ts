import type { Messages } from '../format/fields';
import type { LabelKey, Labels } from '../labels/en';

export interface AnswerError {
  /** The inputs to mark. The message is shown once, at the first. */
  variables: string[];
  label: LabelKey;
  values: string[];
  /** The author's own wording, which wins over the label. */
  custom?: string;
}

const MESSAGE_FOR: Partial<Record<LabelKey, keyof Messages>> = {
  errorRequired: 'required',
  errorMin: 'min',
  errorMinLength: 'min',
  errorMinSelected: 'min',
  errorEarliest: 'min',
  errorMax: 'max',
  errorMaxLength: 'max',
  errorMaxSelected: 'max',
  errorLatest: 'max',
};

export function answerError(variables: string[], messages: Messages | undefined, label: LabelKey, values: string[]) {
  // Which of two numbers was meant is a question that no wording of the author's can ask.
  const custom = label === 'errorAmbiguous' ? undefined : messages?.[MESSAGE_FOR[label] ?? 'invalid'];
  return { variables, label, values, ...(custom && { custom }) } satisfies AnswerError;
}

/** Puts values in the places `{0}`, `{1}`… of a text. */
export const fillIn = (text: string, ...values: string[]) =>
  text.replace(/\{(\d)\}/g, (place, index) => values[Number(index)] ?? place);

export const describeError = (error: AnswerError, labels: Partial<Labels>) =>
  fillIn(error.custom ?? labels[error.label] ?? error.label, ...error.values);
