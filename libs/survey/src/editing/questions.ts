import type { Choice } from '../format/fields';
import { questionSchema, type Question, type QuestionOf, type QuestionTypeName } from '../format/question';
import { questionsOf, sectionSchema, type Section, type Survey } from '../format/survey';
import { questionType } from '../questions/registry';
import { codesOf, copyOf, freeCode } from './copy';

/** `reserved` holds codes that earlier versions have used, which a new question must not take. */
function newQuestionCode(survey: Survey, reserved: string[]): string {
  const codes = codesOf(questionsOf(survey));
  return freeCode('q', [...codes, ...reserved], codes.length + 1);
}

export function newQuestion<Type extends QuestionTypeName>(type: Type, survey: Survey, reserved: string[] = []) {
  const code = newQuestionCode(survey, reserved);
  return questionSchema.parse({ ...questionType(type).starter, type, code, text: '' }) as QuestionOf<Type>;
}

export function duplicateQuestion<Q extends Question>(question: Q, survey: Survey, reserved: string[] = []): Q {
  return { ...copyOf(question), code: newQuestionCode(survey, reserved) };
}

/** The same question as another type. Its text, common options and choices come along where the new type has them. */
export function changeQuestionType(question: Question, type: QuestionTypeName): Question {
  let changed = questionSchema.parse({ ...questionType(type).starter, type, code: question.code, text: '' });
  for (const [key, value] of Object.entries(copyOf(question))) {
    if (key === 'type') continue;
    // Items to rank or share have no pictures or pins, and losing those must not lose the list.
    const bare = key === 'choices' ? [(value as Choice[]).map(({ code, label }) => ({ code, label }))] : [];
    const attempts = [value, ...bare].map((option) => questionSchema.safeParse({ ...changed, [key]: option }));
    changed = attempts.find(({ success }) => success)?.data ?? changed;
  }
  return changed;
}

export function newSection(survey: Survey): Section {
  const code = freeCode(
    's',
    survey.sections.map((section) => section.code ?? ''),
  );
  return sectionSchema.parse({ code, pageBreak: survey.kind === 'survey' && survey.sections.length > 0 });
}

const VALUE_MARK = '#@';

/**
 * Makes choices from pasted lines, each `label` or `label#@code`. A label that is among `existing` keeps its code
 * and options; a new label gets a code that none of them has.
 */
export function parseChoiceLines(text: string, existing: Choice[] = []): Choice[] {
  const lines = text
    .split(/\r\n?|\n/)
    .map((line) => line.split(VALUE_MARK, 2).map((part) => part.trim()))
    .filter(([label]) => label);
  const byLabel = new Map(existing.map((choice) => [choice.label, choice]));
  const byCode = new Map(existing.map((choice) => [choice.code, choice]));
  const taken = new Set([...byCode.keys(), ...lines.map(([, code]) => code)]);
  const choices = new Map<string, Choice>();
  let next = 1;
  for (const [label = '', written] of lines) {
    while (taken.has(`c${next}`)) next++;
    const known = written || byLabel.get(label)?.code;
    const code = known && !choices.has(known) ? known : `c${next++}`;
    choices.set(code, { ...byCode.get(code), code, label });
  }
  return [...choices.values()];
}

export const writeChoiceLines = (choices: Choice[]) =>
  choices.map(({ code, label }) => label + VALUE_MARK + code).join('\n');
