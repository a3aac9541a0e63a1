import { partCodeSchema } from '../format/basics';
import type { Choice } from '../format/fields';
import type { Question } from '../format/question';
import { questionsOf, type Survey } from '../format/survey';

export const carryForwardOf = (question: Question) => ('carryForward' in question ? question.carryForward : undefined);

/** What a source question can pass on: all of its choices but "none of these". */
export const carriableChoices = (source?: Question): Choice[] =>
  source?.type === 'choice' || source?.type === 'dropdown' ? source.choices.filter((one) => !one.exclusive) : [];

function withCarried(question: Question, carried: Choice[]): Question {
  const before = <T extends Choice>(added: T[], own: T[]) => {
    const codes = new Set(own.map(({ code }) => code));
    return [...added.filter(({ code }) => !codes.has(code)), ...own];
  };
  if (question.type === 'choice' || question.type === 'dropdown') {
    return { ...question, choices: before(carried, question.choices) };
  }
  const items = carried.filter(({ code }) => partCodeSchema.safeParse(code).success);
  if (question.type === 'matrix') return { ...question, rows: before(items, question.rows) };
  if (question.type === 'ranking' || question.type === 'constantSum') {
    return { ...question, choices: before(items, question.choices) };
  }
  return question;
}

/** The survey's questions, each with every choice that could be carried into it. An interview hides the others. */
export function expandedQuestions(survey: Survey): Question[] {
  const earlier = new Map<string, Question>();
  return questionsOf(survey).map((question) => {
    const from = carryForwardOf(question)?.from;
    const expanded = from ? withCarried(question, carriableChoices(earlier.get(from))) : question;
    earlier.set(question.code, expanded);
    return expanded;
  });
}
