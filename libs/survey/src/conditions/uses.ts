import type { Survey } from '../format/survey';
import type { Condition } from './condition';

export interface ConditionUse {
  condition: Condition;
  path: string;
  /** Names the use in a message, such as `The rule "Minors"`. */
  title: string;
  /** The questions that it shows or hides. */
  targets: string[];
}

/** Every condition in a survey. */
export function conditionsOf(survey: Survey): ConditionUse[] {
  const ofQuestions = survey.sections.flatMap((section, s) =>
    section.questions.flatMap(({ code, showIf }, q) => {
      const path = `sections.${s}.questions.${q}.showIf`;
      return showIf ? [{ condition: showIf, path, title: `The condition of "${code}"`, targets: [code] }] : [];
    }),
  );
  const ofRules = survey.branching.map(({ name, when, effect, questions }, index) => ({
    condition: when,
    path: `branching.${index}.when`,
    title: name ? `The rule "${name}"` : `Rule ${index + 1}`,
    targets: effect === 'exclude' || effect === 'include' ? questions : [],
  }));
  const ofQuotas = survey.quotas.map(({ name, when }, index) => ({
    condition: when,
    path: `quotas.${index}.when`,
    title: `The quota "${name}"`,
    targets: [],
  }));
  return [...ofQuestions, ...ofRules, ...ofQuotas];
}
