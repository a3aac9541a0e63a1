import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  holds,
  madeUpAnswers,
  newQuestion,
  QUESTION_TYPES,
  questionsOf,
  seededRandom,
  variablesOf,
  writeValue,
} from '../index';
import { Scenario, surveyOf } from '../testing/scenario';

const pick = (random, list) => list[Math.floor(random() * list.length)];

function randomCondition(random, variables, depth = 0) {
  if (depth < 2 && random() < 0.3) {
    const parts = [1, 2].map(() => randomCondition(random, variables, depth + 1));
    return pick(random, [{ all: parts }, { any: parts }, { not: parts[0] }]);
  }
  const { code: variable, choices, kind } = pick(random, variables);
  if (choices.length)
    return { variable, op: pick(random, ['anyOf', 'noneOf']), values: [1, 2].map(() => pick(random, choices).code) };
  return kind === 'number' ? { variable, op: pick(random, ['lt', 'ge']), value: 40 } : { variable, op: 'answered' };
}

/** Questions of every type on pages of any length, under rules that look back, within a page too. */
function randomSurvey(random) {
  const [pages, branching, variables] = [[[]], [], []];
  for (let index = 0; index < 3 + random() * 25; index++) {
    const code = `q${index}`;
    const question = { ...newQuestion(pick(random, QUESTION_TYPES), surveyOf([])), code, required: random() < 0.5 };
    const effect =
      variables.length && pick(random, ['exclude', 'exclude', 'include', 'include', 'none', 'none', 'none']);
    if (effect && effect !== 'none')
      branching.push({ when: randomCondition(random, variables), effect, questions: [code] });
    if (effect && random() < 0.05)
      branching.push({ when: randomCondition(random, variables), effect: pick(random, ['screenOut', 'finish']) });
    if (index > 0 && random() < 0.6) pages.push([]);
    pages.at(-1).push({ ...question, excluded: effect === 'include' });
    variables.push(...variablesOf(surveyOf([[question]])));
  }
  return surveyOf(pages, { branching });
}

/** Fills in every question of the page, hidden ones too, as a browser may. */
function fill({ plan, step }, random) {
  const answers = plan.pages[step.interview.page].questions.flatMap((planned) =>
    Object.entries(madeUpAnswers(planned, random)),
  );
  return Object.fromEntries(answers.map(([code, value]) => [code, writeValue(value, 'en')]));
}

/** The rules as the manual states them, apart from the engine's own way of applying them. */
function isAsked(survey, question, answers) {
  const fires = (effect) =>
    survey.branching.some(
      (rule) =>
        rule.effect === effect && rule.questions.includes(question.code) && holds(rule.when, (code) => answers[code]),
    );
  return !fires('exclude') && (!question.excluded || fires('include'));
}

const forRandomSurveys = (check) =>
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = seededRandom(seed);
      const survey = randomSurvey(random);
      check(new Scenario(survey), random, survey);
    }),
    { seed: 5, numRuns: 150 },
  );

test('routing ends, and never comes to a page twice', () =>
  forRandomSurveys((respondent, random) => {
    for (let page = -1; respondent.step.state === 'page'; respondent.next(fill(respondent, random))) {
      expect(respondent.errors).toEqual([]);
      expect(respondent.step.interview.page).toBeGreaterThan(page);
      page = respondent.step.interview.page;
    }
  }));

test('Back retraces the way', () =>
  forRandomSurveys((respondent, random) => {
    const way = [];
    let last;
    for (; respondent.step.state === 'page'; respondent.next(fill(respondent, random)))
      way.push((last = respondent.step).interview.page);
    respondent.step = last;
    for (const page of way.slice(0, -1).reverse()) expect(respondent.back().step.interview.page).toBe(page);
  }));

test('after any wandering no hidden answer is kept, and no required one is missing', () =>
  forRandomSurveys((respondent, random, survey) => {
    for (let turns = 0; respondent.step.state === 'page'; turns++) {
      respondent[turns < 30 && random() < 0.4 ? 'back' : 'next'](fill(respondent, random));
    }
    const { answers, plan, step } = respondent;
    for (const [index, question] of questionsOf(survey).entries()) {
      const { fields, page } = plan.questions[index];
      const hasAnswer = fields.some(({ code }) => code in answers);
      if (page > step.interview.page || !isAsked(survey, question, answers)) expect(hasAnswer).toBe(false);
      else if (question.required && fields.length) expect(hasAnswer).toBe(true);
    }
  }));
