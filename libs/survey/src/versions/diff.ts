import { codesOf } from '../editing/copy';
import type { Question } from '../format/question';
import { questionsOf, type Survey } from '../format/survey';
import { listTexts, setTexts } from '../texts/texts';
import { plainText } from '../variables/plain-text';
import { variablesOf } from '../variables/variables-of';
import type { Change } from './change';
import { questionPaths, refusedChanges } from './refused';

const CONSEQUENCES = {
  'question-added': 'Earlier responses have no answer to it.',
  'question-removed': 'Its answers stay in reports and exports; new respondents are not asked.',
  'question-changed': 'Earlier answers stay as they were given.',
  'order-changed': 'None: answers are filed by code.',
  'variable-added': 'Earlier responses have no answer to it.',
  'variable-removed': 'Its answers stay in reports and exports; new respondents are not asked.',
  'choice-added': 'Earlier respondents could not choose it.',
  'choice-removed': 'Its answers stay in reports and exports; new respondents cannot choose it.',
  'text-changed': 'Old and new answers are reported together, under the new wording.',
  'logic-changed': 'People who have started finish under the old rules.',
  'settings-changed': 'Stored answers do not change.',
  'retention-shortened': 'Responses that are older already are deleted for good.',
} as const;

const PARTS = {
  branching: ['logic-changed', 'The branching rules changed.'],
  piping: ['logic-changed', 'The piping elements changed.'],
  quotas: ['settings-changed', 'The quotas changed.'],
  settings: ['settings-changed', 'The settings changed.'],
  look: ['settings-changed', 'The look changed.'],
  poll: ['settings-changed', 'The poll settings changed.'],
  translations: ['settings-changed', 'The translations changed.'],
  language: ['settings-changed', 'The language changed.'],
  kind: ['settings-changed', 'The poll became a survey.'],
} as const;

const sortKeys = (_key: string, value: unknown) =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort())
    : value;
const differ = (a: unknown, b: unknown) => JSON.stringify(a, sortKeys) !== JSON.stringify(b, sortKeys);
const byCode = <T extends { code: string }>(items: T[]) => new Map(items.map((item) => [item.code, item]));
const quote = (text: string) => `"${plainText(text).slice(0, 80)}"`;

/** A question without its lists, whose additions and removals are told one by one. */
const optionsOf = (question: Question) => ({ ...question, choices: undefined, rows: undefined });

/** How a draft differs from the published version, with what each change does to the data. Refused ones come first. */
export function diffSurveys(published: Survey, draft: Survey): Change[] {
  const paths = questionPaths(draft);
  const changes: Change[] = [];
  const note = (kind: keyof typeof CONSEQUENCES, message: string, about: Partial<Change> = {}) => {
    const path = paths.get(about.question ?? '') ?? 'sections';
    changes.push({ kind, path, message, consequence: CONSEQUENCES[kind], refused: false, ...about });
  };

  const [before, after] = [byCode(questionsOf(published)), byCode(questionsOf(draft))];
  for (const [code, { text }] of after)
    if (!before.has(code)) note('question-added', `${quote(text)} is new.`, { question: code, subject: quote(text) });
  for (const [code, { text }] of before)
    if (!after.has(code))
      note('question-removed', `${quote(text)} is removed.`, { question: code, subject: quote(text) });

  const [oldVariables, newVariables] = [byCode(variablesOf(published)), byCode(variablesOf(draft))];
  for (const [from, to, verb] of [
    [oldVariables, newVariables, 'removed'] as const,
    [newVariables, oldVariables, 'added'] as const,
  ]) {
    for (const { code, label, question, choices } of from.values()) {
      if (!before.has(question) || !after.has(question)) continue;
      const counterpart = to.get(code);
      if (!counterpart) note(`variable-${verb}`, `${quote(label)} is ${verb}.`, { question, subject: quote(label) });
      const kept = new Set(codesOf(counterpart?.choices ?? choices));
      for (const choice of choices.filter((one) => !kept.has(one.code))) {
        const subject = quote(choice.label);
        note(`choice-${verb}`, `The choice ${subject} of "${code}" is ${verb}.`, { question, subject });
      }
    }
  }

  const oldTexts = new Map(listTexts(published).map(({ key, text }) => [key, text]));
  const newTexts = listTexts(draft);
  for (const { key, text, question, path } of newTexts) {
    const old = oldTexts.get(key);
    if (old === undefined && !question)
      note('text-changed', `The text ${quote(text)} is new.`, { path, subject: `+ ${quote(text)}` });
    else if (old !== undefined && old !== text)
      note('text-changed', `${quote(old)} becomes ${quote(text)}.`, {
        question,
        path,
        subject: `${quote(old)} → ${quote(text)}`,
      });
  }

  // With the old wording put back, whatever still differs is a change of options.
  const unworded = setTexts(draft, Object.fromEntries(oldTexts));
  for (const question of questionsOf(unworded)) {
    const old = before.get(question.code);
    const isTold = changes.some((change) => change.question === question.code && change.kind !== 'text-changed');
    if (old && (isTold ? differ(optionsOf(old), optionsOf(question)) : differ(old, question))) {
      note('question-changed', `The options of "${question.code}" changed.`, { question: question.code });
    }
  }
  const outline = (survey: Survey) =>
    survey.sections.map((one) => ({
      ...one,
      questions: codesOf(one.questions).filter((c) => before.has(c) && after.has(c)),
    }));
  if (differ(outline(published), outline(unworded)))
    note('order-changed', 'The sections or the order of questions changed.');
  const { retentionDays } = draft.settings;
  if (retentionDays && retentionDays < (published.settings.retentionDays || Infinity)) {
    note('retention-shortened', `Responses are kept for ${retentionDays} days.`, {
      path: 'settings.retentionDays',
      subject: String(retentionDays),
    });
  }
  for (const [part, [kind, message]] of Object.entries(PARTS)) {
    if (differ(published[part as keyof Survey], draft[part as keyof Survey])) note(kind, message, { path: part });
  }
  const newKeys = new Set(newTexts.map(({ key }) => key));
  for (const [key, text] of oldTexts) {
    if (/^(texts|labels)\./.test(key) && !newKeys.has(key))
      note('text-changed', `The text ${quote(text)} is removed.`, { path: key, subject: `− ${quote(text)}` });
  }
  return [...refusedChanges([published], draft), ...changes];
}
