import { simulate, toSurvey, writeValue } from '@canvass/survey';

/** What one made-up respondent would post, over all pages. */
export function madeUpForm(definition: object, seed: number): Record<string, string[]> {
  const survey = toSurvey(definition);
  const [{ answers }] = simulate(survey, 1, seed);
  return Object.fromEntries(Object.entries(answers).map(([code, value]) => [code, writeValue(value, survey.language)]));
}
