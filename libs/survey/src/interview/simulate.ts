import { LANGUAGE_VARIABLE, isContextVariable, testsOf } from '../conditions/condition';
import { holds } from '../conditions/evaluate';
import { conditionsOf } from '../conditions/uses';
import { languagesOf, type Survey } from '../format/survey';
import type { Answers } from '../variables/variable';
import { madeUpAnswers } from './made-up-answers';
import { planOf } from './plan';
import { seededRandom } from './random';
import { followRoute, lookupIn, type Context } from './route';

export interface SimulatedResponse {
  state: 'complete' | 'screened-out' | 'quota-full';
  answers: Answers;
  context: Context;
  /** The codes of the questions that were asked. */
  reached: string[];
  page: number;
}

/** Runs made-up respondents through the survey's logic and quotas. The same seed gives the same people. */
export function* simulate(survey: Survey, count: number, seed: number): Generator<SimulatedResponse> {
  const plan = planOf(survey);
  const backgrounds = backgroundValues(survey);
  const filled = new Map(survey.quotas.map((quota) => [quota, 0]));
  for (let person = 0; person < count; person++) {
    const random = seededRandom(seed, String(person));
    const context: Context = {};
    for (const [name, values] of backgrounds) {
      const value = values[Math.floor(random() * values.length)];
      if (value) context[name] = value;
    }
    const route = followRoute(plan, context, (asked) => madeUpAnswers(asked, random));
    let state: SimulatedResponse['state'] = route.ending;
    if (state === 'complete') {
      const quotas = survey.quotas.filter((quota) => holds(quota.when, lookupIn(route.answers, context)));
      if (quotas.some((quota) => filled.get(quota)! >= quota.limit)) state = 'quota-full';
      else for (const quota of quotas) filled.set(quota, filled.get(quota)! + 1);
    }
    yield { state, answers: route.answers, context, reached: [...route.asked.keys()], page: route.pages.at(-1) ?? 0 };
  }
}

/** For each URL parameter or invitee attribute that a rule tests, the values that it names, and none. */
function backgroundValues(survey: Survey): Map<string, string[]> {
  const values = new Map([[LANGUAGE_VARIABLE, languagesOf(survey)]]);
  for (const test of conditionsOf(survey).flatMap(({ condition }) => testsOf(condition))) {
    if (!isContextVariable(test.variable) || test.variable === LANGUAGE_VARIABLE) continue;
    const named = 'values' in test ? test.values : 'value' in test ? [test.value] : ['any'];
    values.set(test.variable, [...(values.get(test.variable) ?? ['']), ...named.map(String)]);
  }
  return values;
}
