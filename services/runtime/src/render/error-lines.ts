import { describeError, type AnswerError, type Field, type Labels } from '@canvass/survey/browser';

export const inputId = (variable: string) => `f-${variable}`;
export const errorsId = (question: string) => `e-${question}`;

const MOST_NAMED = 5;

export interface ErrorLine {
  text: string;
  /** The input that the summary links to. */
  variable: string;
}

/**
 * A question's errors in words, for the server and the browser alike. The same message about several
 * rows is said once, with the rows named.
 */
export function errorLines(errors: AnswerError[], fields: Field[], labels: Partial<Labels>): ErrorLine[] {
  const lines = new Map<string, { variable: string; parts: string[] }>();
  const labelOf = new Map(fields.map(({ code, label }) => [code, label]));
  for (const error of errors) {
    const [variable = '', ...others] = error.variables;
    const message = describeError(error, labels);
    const line = lines.get(message) ?? { variable, parts: [] };
    const part = labelOf.get(variable);
    if (others.length === 0 && part) line.parts.push(part);
    lines.set(message, line);
  }
  return [...lines].map(([message, { variable, parts }]) => {
    const named = parts.slice(0, MOST_NAMED).join(', ') + (parts.length > MOST_NAMED ? '…' : '');
    return { variable, text: named ? `${named}: ${message}` : message };
  });
}
