import type { QuestionRules } from '../answers/read-question';
import { testsOf, type Condition } from '../conditions/condition';
import type { Question } from '../format/question';
import { questionsOf, type Rule, type Section, type Survey } from '../format/survey';
import { carryForwardOf, expandedQuestions } from '../questions/carry-forward';
import type { Field } from '../questions/field';
import { constraintsOf, fieldsOf } from '../questions/registry';
import { pagesOf } from './pages';

export interface PlannedQuestion extends QuestionRules {
  question: Question;
  /** Its place in the survey, from 0. */
  index: number;
  page: number;
  section: Section;
  /** All the rules that bear on the question, as one condition. */
  askedIf?: Condition;
  /** The codes of the choices or rows that depend on an earlier answer. */
  carried?: { from: string; which: 'selected' | 'unselected'; codes: string[] };
}

export interface PlannedPage {
  sections: Section[];
  questions: PlannedQuestion[];
  /** The rules that can end the interview once this page is answered. */
  endings: Rule[];
}

/** A survey worked out once, so that an interview only has to follow it. */
export interface Plan {
  survey: Survey;
  pages: PlannedPage[];
  questions: PlannedQuestion[];
  variables: Map<string, { field: Field; planned: PlannedQuestion }>;
}

export function planOf(survey: Survey): Plan {
  const written = questionsOf(survey);
  const expanded = expandedQuestions(survey);
  const rules = rulesByQuestion(survey);
  const questions: PlannedQuestion[] = [];
  const pages = pagesOf(survey).map(({ sections }, page): PlannedPage => {
    const first = questions.length;
    for (const section of sections.flatMap((one) => one.questions.map(() => one))) {
      const index = questions.length;
      const question = expanded[index]!;
      questions.push({
        question,
        index,
        page,
        section,
        fields: fieldsOf(question),
        constraints: constraintsOf(question),
        askedIf: askedIf(question, rules.get(question.code) ?? []),
        carried: carriedInto(written[index]!, question),
      });
    }
    return { sections, questions: questions.slice(first), endings: [] };
  });
  const variables: Plan['variables'] = new Map(
    questions.flatMap((planned) => planned.fields.map((field) => [field.code, { field, planned }])),
  );
  for (const rule of survey.branching.filter(({ effect }) => effect === 'screenOut' || effect === 'finish')) {
    pages[decidedOnPage(rule.when, variables)]!.endings.push(rule);
  }
  return { survey, pages, questions, variables };
}

/** The page that holds the last variable that a condition tests. */
export const decidedOnPage = (condition: Condition, variables: Plan['variables']) =>
  Math.max(0, ...testsOf(condition).map((test) => variables.get(test.variable)?.planned.page ?? 0));

function rulesByQuestion(survey: Survey): Map<string, Rule[]> {
  const rules = new Map<string, Rule[]>();
  for (const rule of survey.branching) {
    for (const code of rule.questions) {
      if (!rules.get(code)?.push(rule)) rules.set(code, [rule]);
    }
  }
  return rules;
}

/** An "exclude" rule wins over an "include" rule. */
function askedIf(question: Question, rules: Rule[]): Condition | undefined {
  const having = (effect: Rule['effect']) => rules.filter((rule) => rule.effect === effect).map((rule) => rule.when);
  const parts: Condition[] = having('exclude').map((when) => ({ not: when }));
  if (question.excluded) parts.push({ any: having('include') });
  if (question.showIf) parts.push(question.showIf);
  return parts.length > 0 ? { all: parts } : undefined;
}

function carriedInto(written: Question, expanded: Question): PlannedQuestion['carried'] {
  const source = carryForwardOf(written);
  if (!source) return undefined;
  const codesOf = (question: Question) =>
    ('rows' in question ? question.rows : 'choices' in question ? question.choices : []).map(({ code }) => code);
  const own = new Set(codesOf(written));
  return { ...source, codes: codesOf(expanded).filter((code) => !own.has(code)) };
}
