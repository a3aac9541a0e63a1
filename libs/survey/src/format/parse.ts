import type { z } from 'zod';
import { LIMITS } from './limits';
import { surveySchema, type Survey } from './survey';

export interface FormatError {
  /** Such as `sections.0.questions.2.levels`. */
  path: string;
  message: string;
}

export type ParseResult = { ok: true; survey: Survey } | { ok: false; errors: FormatError[] };

const MOST_ERRORS = 50;
const MOST_NESTING = 40;
const MOST_VALUES = 2_000_000;

/** Reads a survey, fills in its defaults and gives every section a code. */
export function parseSurvey(input: unknown): ParseResult {
  const oversize = findOversize(input);
  if (oversize) return { ok: false, errors: [oversize] };
  const result = surveySchema.safeParse(input);
  if (!result.success) return { ok: false, errors: result.error.issues.slice(0, MOST_ERRORS).flatMap(describeIssue) };
  return { ok: true, survey: withSectionCodes(result.data) };
}

/** As `parseSurvey`, for a survey that is known to be sound. */
export function toSurvey(input: unknown): Survey {
  const result = parseSurvey(input);
  if (result.ok) return result.survey;
  throw new Error(result.errors.map(({ path, message }) => `${path}: ${message}`).join('\n'));
}

function describeIssue(issue: z.core.$ZodIssue): FormatError[] {
  if (issue.code !== 'unrecognized_keys') return [{ path: issue.path.join('.'), message: issue.message }];
  return issue.keys
    .slice(0, MOST_ERRORS)
    .map((key) => ({ path: [...issue.path, key].join('.'), message: `"${key}" is not a known key.` }));
}

function withSectionCodes(survey: Survey): Survey {
  const taken = new Set(survey.sections.map((section) => section.code));
  let next = 1;
  survey.sections = survey.sections.map(({ code, ...section }) => {
    while (taken.has(`s${next}`)) next++;
    // The code comes first, as in the schema, so that a survey is the same text however often it is parsed.
    return { code: code ?? `s${next++}`, ...section };
  });
  return survey;
}

/** A cheap walk that refuses a huge or deeply nested document before the schema reads all of it. */
function findOversize(input: unknown): FormatError | undefined {
  const path: string[] = [];
  const totals = { values: 0, questions: 0, choices: 0 };
  const walk = (value: unknown): string | undefined => {
    if (++totals.values > MOST_VALUES) return 'The survey is too large.';
    if (typeof value !== 'object' || value === null) return undefined;
    if (path.length > MOST_NESTING) return 'This is nested too deeply.';
    if (Array.isArray(value)) {
      if (value.length > LIMITS.choices) return `A list has at most ${LIMITS.choices} entries.`;
      if (path.at(-1) === 'choices' && (totals.choices += value.length) > LIMITS.choicesInSurvey) {
        return `A survey has at most ${LIMITS.choicesInSurvey} choices in all.`;
      }
      if (
        path[0] === 'sections' &&
        path.at(-1) === 'questions' &&
        (totals.questions += value.length) > LIMITS.questions
      ) {
        return `A survey has at most ${LIMITS.questions} questions.`;
      }
    }
    for (const [key, child] of Object.entries(value)) {
      path.push(key);
      const message = walk(child);
      if (message) return message;
      path.pop();
    }
    return undefined;
  };
  const message = walk(input);
  return message ? { path: path.join('.'), message } : undefined;
}
