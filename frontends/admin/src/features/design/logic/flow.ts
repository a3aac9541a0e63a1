import { plainText, questionsOf, testsOf, type Condition, type Survey, type Variable } from '@canvass/survey';
import { shorten } from '@canvass/ui';

/** The place of the last question that a condition tests: it is decided there. -1 if it tests none. */
export function decidedAt(condition: Condition, survey: Survey, variables: Variable[]): number {
  const tested = new Set(testsOf(condition).map(({ variable }) => variable));
  const questions = new Set(variables.filter(({ code }) => tested.has(code)).map(({ question }) => question));
  return questionsOf(survey).findLastIndex(({ code }) => questions.has(code));
}

export const numberedQuestions = (survey: Survey) =>
  questionsOf(survey).map((question, index) => ({
    question,
    index,
    label: `${index + 1}. ${shorten(plainText(question.text), 140) || question.code}`,
  }));

/** The survey as pages of questions, each with the rules that it decides and those that decide on it. */
export function flowOf(survey: Survey, variables: Variable[]) {
  const rules = survey.branching.map((rule, index) => ({ rule, index, at: decidedAt(rule.when, survey, variables) }));
  const steps = numberedQuestions(survey).map((step) => ({
    ...step,
    decides: rules.filter(({ at }) => at === step.index),
    decidedBy: rules.filter(({ rule }) => rule.questions.includes(step.question.code)),
  }));
  const pages: (typeof steps)[] = [];
  for (const { pageBreak, questions } of survey.sections) {
    if (pageBreak || !pages.length) pages.push([]);
    pages.at(-1)!.push(...steps.splice(0, questions.length));
  }
  return { atStart: rules.filter(({ at }) => at < 0), pages: pages.filter((page) => page.length) };
}
