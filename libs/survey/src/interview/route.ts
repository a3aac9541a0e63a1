import type { QuestionRules } from '../answers/read-question';
import { holds, type Lookup } from '../conditions/evaluate';
import type { Field } from '../questions/field';
import type { Answers, Value } from '../variables/variable';
import type { Plan, PlannedQuestion } from './plan';

/** What is known of a respondent beforehand, by names such as `opdata_NAME` and `invitee.NAME`. */
export type Context = Record<string, string>;

/** A question as one respondent gets it. */
export interface AskedQuestion extends QuestionRules {
  planned: PlannedQuestion;
  /** The choices or rows that were not carried forward. */
  withheld?: Set<string>;
}

export interface Route {
  /** Only the answers to questions that are asked. */
  answers: Answers;
  /** By question code. */
  asked: Map<string, AskedQuestion>;
  /** The pages that are shown, in order. Those beyond the respondent's own may yet change. */
  pages: number[];
  ending: 'complete' | 'screened-out';
}

export const lookupIn =
  (answers: Answers, context: Context): Lookup =>
  (code) =>
    Object.hasOwn(answers, code) ? answers[code] : Object.hasOwn(context, code) ? context[code] : undefined;

/**
 * Goes through the survey once from the top, getting each asked question's answers from `answer`.
 * A rule sees only the answers above it, so the walk always ends and a hidden answer can reveal nothing.
 */
export function followRoute(
  plan: Plan,
  context: Context,
  answer: (asked: AskedQuestion) => Answers,
  lastAnsweredPage = Infinity,
): Route {
  const route: Route = { answers: {}, asked: new Map(), pages: [], ending: 'complete' };
  const valueOf = lookupIn(route.answers, context);
  for (const [index, page] of plan.pages.entries()) {
    const before = route.asked.size;
    for (const planned of page.questions) {
      const asked = !planned.askedIf || holds(planned.askedIf, valueOf) ? askedForm(planned, valueOf) : undefined;
      if (!asked) continue;
      route.asked.set(planned.question.code, asked);
      Object.assign(route.answers, answer(asked));
    }
    const isTextPage = page.sections.length === 0 || page.sections.some((one) => one.text || one.textAfter);
    if (route.asked.size > before || (page.questions.length === 0 && isTextPage)) route.pages.push(index);
    // An ending waits for its page to be answered; otherwise "none of these" would hold of a page not yet seen.
    if ((route.pages.at(-1) ?? -1) > lastAnsweredPage) continue;
    const endings = page.endings.filter((rule) => holds(rule.when, valueOf));
    if (endings.some((rule) => rule.effect === 'screenOut')) route.ending = 'screened-out';
    if (endings.length > 0) break;
  }
  return route;
}

/** A question without the choices that were not carried into it; undefined if that leaves nothing to ask. */
export function askedForm(planned: PlannedQuestion, valueOf: Lookup): AskedQuestion | undefined {
  const { carried, fields, constraints, question } = planned;
  if (!carried) return { planned, fields, constraints };
  const selected = new Set([valueOf(carried.from) ?? []].flat());
  const withheld = new Set(carried.codes.filter((code) => selected.has(code) !== (carried.which === 'selected')));
  const offered = fields.flatMap((field): Field[] => {
    if (field.item !== undefined) return withheld.has(field.item) ? [] : [field];
    if (field.code !== question.code) return [field];
    return [{ ...field, choices: field.choices?.filter(({ code }) => !withheld.has(code)) }];
  });
  const isChoosable = (field: Field) => field.code === question.code && field.choices?.some((one) => !one.exclusive);
  if (!offered.some((field) => field.item !== undefined || isChoosable(field))) return undefined;
  const codes = new Set(offered.map(({ code }) => code));
  const narrowed = constraints
    .map((rule) => ({ ...rule, variables: rule.variables.filter((code) => codes.has(code)) }))
    .filter((rule) => rule.variables.length > 0);
  return { planned, fields: offered, constraints: narrowed, withheld };
}

/** The part of earlier answers that belongs to a question as it is asked now. */
export function keptAnswers({ fields, withheld, planned }: AskedQuestion, earlier: Answers): Answers {
  const kept: Answers = {};
  for (const { code } of fields) {
    let value: Value | undefined = earlier[code];
    if (value !== undefined && withheld && code === planned.question.code) {
      const offered = [value].flat().filter((choice) => !withheld.has(String(choice)));
      value = Array.isArray(value) && offered.length > 0 ? (offered as string[]) : offered[0];
    }
    if (value !== undefined) kept[code] = value;
  }
  return kept;
}
