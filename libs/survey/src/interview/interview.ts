import type { AnswerError } from '../answers/answer-error';
import { matchesPattern } from '../answers/patterns';
import { writeValue } from '../answers/read-field';
import { readQuestion, type Typed } from '../answers/read-question';
import type { Answers } from '../variables/variable';
import type { Plan } from './plan';
import { followRoute, keptAnswers, type Context, type Route } from './route';

/** Where one respondent stands. All else, the way back included, is replayed from it. */
export interface Interview {
  page: number;
  answers: Answers;
  context: Context;
}

export interface Step {
  interview: Interview;
  route: Route;
  state: 'page' | Route['ending'];
  /** When there are any, the interview has stayed on its page. */
  errors: AnswerError[];
}

/** The route of an interview whose current page is not yet answered. */
export const routeOf = (plan: Plan, { page, answers, context }: Interview): Route =>
  followRoute(plan, context, (asked) => keptAnswers(asked, answers), page - 1);

export function startInterview(plan: Plan, context: Context): Interview {
  const interview = { page: 0, answers: {}, context };
  return { ...interview, page: routeOf(plan, interview).pages[0] ?? 0 };
}

/** Takes the current page's form. Only "next" insists on valid answers; "back" and "stay" keep those that are. */
export function submitPage(plan: Plan, interview: Interview, typed: Typed, move: 'next' | 'back' | 'stay'): Step {
  const { page, context } = interview;
  const options = { language: plan.survey.language, matches: matchesPattern };
  const errors: AnswerError[] = [];
  const follow = (lastAnsweredPage: number) =>
    followRoute(
      plan,
      context,
      (asked) => {
        if (asked.planned.page !== page) return keptAnswers(asked, interview.answers);
        const reading = readQuestion(asked, typed, options);
        if (lastAnsweredPage === page) errors.push(...reading.errors);
        return reading.answers;
      },
      lastAnsweredPage,
    );
  const at = (route: Route, shown: number | undefined): Step => ({
    interview: { page: shown ?? page, answers: route.answers, context },
    route,
    state: shown === undefined ? route.ending : 'page',
    errors,
  });

  if (move === 'next') {
    const onward = follow(page);
    if (errors.length === 0) {
      const next = onward.pages.find((index) => index > page);
      return at(onward, next);
    }
  }
  const route = follow(page - 1);
  const previous = move === 'back' ? route.pages.findLast((index) => index < page) : undefined;
  return at(route, previous ?? page);
}

/** The first page before the current one whose stored answers would not pass, as after a change in another tab. */
export function firstUnfinishedPage(plan: Plan, interview: Interview): number | undefined {
  const { language } = plan.survey;
  const typed: Typed = (name) => writeValue(interview.answers[name], language);
  for (const asked of routeOf(plan, interview).asked.values()) {
    if (asked.planned.page >= interview.page) break;
    if (readQuestion(asked, typed, { language }).errors.length > 0) return asked.planned.page;
  }
  return undefined;
}
