import {
  firstUnfinishedPage,
  routeOf,
  submitPage,
  type AnswerError,
  type Plan,
  type Route,
  type Step,
} from '@canvass/survey';
import type { PostedForm } from './posted-form';
import type { Session } from './session';

export type Move = 'next' | 'back' | 'stay';

export interface Turn extends Step {
  /** The page stays because its answers have revealed questions that a browser without script has not shown. */
  revealed?: boolean;
}

/** The codes of this page's questions that are asked now, were not when it was sent, and came back untouched. */
function unseenQuestions(plan: Plan, sent: Session, route: Route, form: PostedForm): Set<string> {
  const conditional = plan.pages[sent.page]!.questions.filter((planned) => planned.askedIf);
  if (form.get('_live') || conditional.length === 0) return new Set();
  const shown = routeOf(plan, sent).asked;
  const unseen = conditional.filter(({ question: { code }, fields }) => {
    const isUntouched = fields.every((field) => !form.all(field.code).some(Boolean));
    return route.asked.has(code) && !shown.has(code) && isUntouched;
  });
  return new Set(unseen.map(({ question }) => question.code));
}

/**
 * Applies a posted page to an interview. `sent` is the session that the page was rendered from; `base` is the same,
 * unless the stored response has moved on. `otherErrors` are those that the engine cannot find itself.
 */
export function takePage(
  plan: Plan,
  sent: Session,
  base: Session,
  form: PostedForm,
  move: Move,
  otherErrors: AnswerError[],
): Turn {
  const step = submitPage(plan, base, form.all, move);
  const stay = () => submitPage(plan, base, form.all, 'stay');
  if (move !== 'next') return otherErrors.length > 0 && move === 'stay' ? { ...step, errors: otherErrors } : step;

  const unseen = unseenQuestions(plan, sent, step.route, form);
  const wasSeen = (error: AnswerError) => !unseen.has(plan.variables.get(error.variables[0]!)!.planned.question.code);
  const errors = [...step.errors.filter(wasSeen), ...otherErrors];
  if (errors.length > 0 || unseen.size > 0) return { ...stay(), errors, revealed: unseen.size > 0 };

  // A page from an old tab may lie beyond questions that the stored answers have since opened.
  const unfinished = base === sent ? undefined : firstUnfinishedPage(plan, { ...step.interview, page: base.page });
  if (unfinished === undefined) return step;
  const interview = { ...step.interview, page: unfinished };
  return { interview, route: routeOf(plan, interview), state: 'page', errors: [] };
}
