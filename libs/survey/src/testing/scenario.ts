import { readFileSync } from 'node:fs';
import { describeError, labelsOf, planOf, routeOf, startInterview, submitPage, toSurvey, type Step } from '../index';

export const example = (name: string) =>
  toSurvey(JSON.parse(readFileSync(new URL(`../../examples/${name}-survey.json`, import.meta.url), 'utf8')));

export const items = (...codes: string[]) => codes.map((code) => ({ code, label: code.toUpperCase() }));

export const choice = (code: string, more = {}) => ({
  code,
  type: 'choice',
  text: `${code}?`,
  choices: items('yes', 'no'),
  ...more,
});

export const is = (variable: string, ...values: string[]) => ({ variable, op: 'anyOf', values });

/** A survey with a page for each list of questions. */
export const surveyOf = (pages: object[][], more = {}) =>
  toSurvey({ name: 'Test', sections: pages.map((questions) => ({ pageBreak: true, questions })), ...more });

type Entries = Record<string, string | string[]>;

/** A respondent at work, for tests that read like an interview. */
export class Scenario {
  readonly plan;
  step: Step;

  constructor(survey, context = {}) {
    this.plan = planOf(survey);
    const interview = startInterview(this.plan, context);
    this.step = { interview, route: routeOf(this.plan, interview), state: 'page', errors: [] };
  }

  private move(move: 'next' | 'back', entries: Entries) {
    this.step = submitPage(this.plan, this.step.interview, (name) => [entries[name] ?? []].flat(), move);
    return this;
  }

  next = (entries: Entries = {}) => this.move('next', entries);
  back = (entries: Entries = {}) => this.move('back', entries);

  /** The questions on the current page, or how the interview ended. */
  get sees() {
    const { state, route, interview } = this.step;
    const asked = [...route.asked].filter(([, { planned }]) => planned.page === interview.page);
    return state === 'page' ? asked.map(([code]) => code) : state;
  }

  get answers() {
    return this.step.interview.answers;
  }

  get errors() {
    return this.step.errors.map((error) => describeError(error, labelsOf(this.plan.survey)));
  }
}
