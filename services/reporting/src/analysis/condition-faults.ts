import { choicesNamedBy, testsOf, type Condition } from '@canvass/survey';
import type { Study } from '../study/study';
import { hasChoices } from './categories';

/** What a condition asks for that the survey lacks. Such a test would quietly match nobody. */
export function conditionFault(study: Study, condition: Condition): string | undefined {
  for (const test of testsOf(condition)) {
    const variable = study.variable(test.variable);
    if (!variable) return `The survey has no variable "${test.variable}".`;
    if (!hasChoices(variable) || !variable.question) continue;
    const codes = new Set(variable.choices.map(({ code }) => code));
    const stranger = choicesNamedBy(test).find((value) => !codes.has(value));
    if (stranger !== undefined) return `"${test.variable}" has no choice "${stranger}".`;
  }
  return undefined;
}
