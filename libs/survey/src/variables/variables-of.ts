import type { Question } from '../format/question';
import type { Survey } from '../format/survey';
import { expandedQuestions } from '../questions/carry-forward';
import { fieldsOf } from '../questions/registry';
import { plainText } from './plain-text';
import type { Variable } from './variable';

function variablesOfQuestion(question: Question): Variable[] {
  const questionLabel = plainText(question.text) || question.code;
  return fieldsOf(question).map((field) => ({
    code: field.code,
    kind: field.kind,
    role: field.role,
    label: field.label ? `${questionLabel} – ${field.label}` : questionLabel,
    question: question.code,
    questionLabel,
    ...(field.label && { partLabel: field.label }),
    ...(field.group && { group: field.group }),
    choices: (field.choices ?? []).map(({ code, label, value }) =>
      value === undefined ? { code, label } : { code, label, value },
    ),
  }));
}

/** Every variable of a survey, in the order of its questions. */
export const variablesOf = (survey: Survey): Variable[] => expandedQuestions(survey).flatMap(variablesOfQuestion);

/**
 * The variables of all versions of a survey, given oldest first. The newest wording and order win;
 * variables and choices that were removed follow, so that their answers are still reported.
 */
export function variablesAcross(versions: Survey[]): Variable[] {
  const merged = new Map<string, Variable>();
  for (const variable of versions.toReversed().flatMap(variablesOf)) {
    const newer = merged.get(variable.code);
    if (!newer) {
      merged.set(variable.code, variable);
      continue;
    }
    const codes = new Set(newer.choices.map(({ code }) => code));
    newer.choices.push(...variable.choices.filter(({ code }) => !codes.has(code)));
  }
  return [...merged.values()];
}
