import { newSection, type Question, type Section, type Survey } from '@canvass/survey';

// These change the survey in place.

export interface Place {
  section: Section;
  sectionIndex: number;
  index: number;
  question: Question;
}

export function placeOf(survey: Survey, code?: string): Place | undefined {
  for (const [sectionIndex, section] of survey.sections.entries()) {
    const index = section.questions.findIndex((question) => question.code === code);
    if (index >= 0) return { section, sectionIndex, index, question: section.questions[index]! };
  }
  return undefined;
}

export function insertQuestion(survey: Survey, question: Question, after: { question?: string; section?: string }) {
  if (!survey.sections.length) survey.sections.push(newSection(survey));
  const place = placeOf(survey, after.question);
  const section =
    place?.section ?? survey.sections.find(({ code }) => code === after.section) ?? survey.sections.at(-1)!;
  section.questions.splice(place ? place.index + 1 : section.questions.length, 0, question);
}

/** Moves a question one step. At the edge of its section the step takes it into the next. */
export function stepQuestion(survey: Survey, code: string, by: 1 | -1) {
  const { section, sectionIndex, index, question } = placeOf(survey, code)!;
  const target = section.questions[index + by] ? section : survey.sections[sectionIndex + by];
  if (!target) return;
  section.questions.splice(index, 1);
  target.questions.splice(target === section ? index + by : by > 0 ? 0 : target.questions.length, 0, question);
}

/** Puts a question after another, or first of all. */
export function moveQuestion(survey: Survey, code: string, after?: string) {
  const { section, index, question } = placeOf(survey, code)!;
  section.questions.splice(index, 1);
  if (after) insertQuestion(survey, question, { question: after });
  else survey.sections[0]!.questions.unshift(question);
}

const joined = (...texts: (string | undefined)[]) => texts.filter(Boolean).join('<br>') || undefined;

/** The text before the question stays where it is. A rule that only decided on this question goes with it. */
export function removeQuestion(survey: Survey, code: string) {
  const { section, index, question } = placeOf(survey, code)!;
  section.questions.splice(index, 1);
  const next = section.questions[index];
  if (next) next.textBefore = joined(question.textBefore, next.textBefore);
  else section.textAfter = joined(question.textBefore, section.textAfter);
  survey.branching = survey.branching.filter((rule) => rule.questions.join() !== code);
  for (const rule of survey.branching) rule.questions = rule.questions.filter((each) => each !== code);
}

/** Starts a new section with this question. */
export function splitSection(survey: Survey, code: string) {
  const { section, sectionIndex, index } = placeOf(survey, code)!;
  const rest = { ...newSection(survey), questions: section.questions.splice(index), textAfter: section.textAfter };
  delete section.textAfter;
  survey.sections.splice(sectionIndex + 1, 0, rest);
}

/** Removes a section's heading. Its questions and texts join the section before it. The first must be empty. */
export function joinSection(survey: Survey, index: number) {
  if (index === 0) return void survey.sections.shift();
  const [previous, section] = [survey.sections[index - 1]!, survey.sections.splice(index, 1)[0]!];
  const [first] = section.questions;
  const between = joined(previous.textAfter, section.text);
  if (first) first.textBefore = joined(between, first.textBefore);
  previous.textAfter = first ? section.textAfter : joined(between, section.textAfter);
  previous.questions.push(...section.questions);
}

export const moved = <T>(items: T[], from: number, to: number) =>
  items.toSpliced(from, 1).toSpliced(to, 0, items[from]!);
