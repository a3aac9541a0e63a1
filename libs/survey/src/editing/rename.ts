import { testsOf } from '../conditions/condition';
import { conditionsOf } from '../conditions/uses';
import type { Question } from '../format/question';
import { questionsOf, type Survey } from '../format/survey';
import { PIPE_TAG } from '../interview/piping';
import { carryForwardOf } from '../questions/carry-forward';
import { textSlots } from '../texts/slots';
import { fingerprint } from '../texts/translations';
import { IN_TEXT_TAG } from '../variables/plain-text';
import { variablesOf } from '../variables/variables-of';
import { edited } from './copy';

/** Rewrites every text and its translations. A translation that was up to date stays so. */
function rewriteTexts(survey: Survey, rewrite: (text: string) => string, question?: string): void {
  for (const slot of textSlots(survey)) {
    if (question && slot.question !== question) continue;
    const text = rewrite(slot.text);
    slot.set(text);
    for (const { texts } of Object.values(survey.translations)) {
      const entry = texts[slot.key];
      if (!entry) continue;
      entry.text = rewrite(entry.text);
      if (entry.source === fingerprint(slot.text)) entry.source = fingerprint(text);
    }
  }
}

function renamePipeTags(survey: Survey, names: Map<string, string>): void {
  const rewrite = (text: string) => text.replace(PIPE_TAG, (_tag, name: string) => `\${${names.get(name) ?? name}}`);
  rewriteTexts(survey, rewrite);
  const { settings } = survey;
  if (settings.screenOutRedirect) settings.screenOutRedirect = rewrite(settings.screenOutRedirect);
  for (const holder of [settings, ...survey.quotas]) if (holder.redirect) holder.redirect = rewrite(holder.redirect);
}

/**
 * Makes a change of codes, then has conditions, piping and translations follow. A change of codes leaves variables,
 * choices and texts in their order, so what was renamed shows by comparing them before and after.
 */
function renaming(survey: Survey, change: (copy: Survey) => void): Survey {
  return edited(survey, (copy) => {
    const [variablesBefore, keysBefore] = [variablesOf(copy), [...textSlots(copy)].map(({ key }) => key)];
    change(copy);
    const keys = new Map([...textSlots(copy)].map(({ key }, index) => [keysBefore[index], key]));
    for (const translation of Object.values(copy.translations)) {
      const entries = Object.entries(translation.texts).map(([key, entry]) => [keys.get(key) ?? key, entry]);
      translation.texts = Object.fromEntries(entries);
    }
    const after = variablesOf(copy);
    const pairs = new Map(variablesBefore.map((old, index) => [old.code, { old, now: after[index] ?? old }]));
    for (const test of conditionsOf(copy).flatMap(({ condition }) => testsOf(condition))) {
      const pair = pairs.get(test.variable);
      if (!pair) continue;
      const follow = (value: string | number) =>
        pair.now.choices[pair.old.choices.findIndex(({ code }) => code === value)]?.code ?? value;
      test.variable = pair.now.code;
      if ('values' in test) test.values = test.values.map(follow);
      if ('value' in test) test.value = follow(test.value);
    }
    const names = new Map([...pairs].map(([code, { now }]) => [code, now.code]));
    for (const pipe of copy.piping)
      if (pipe.source === 'answer') pipe.variable = names.get(pipe.variable) ?? pipe.variable;
    for (const pipe of copy.piping) names.delete(pipe.name);
    renamePipeTags(copy, names);
  });
}

const questionIn = (survey: Survey, code: string) => questionsOf(survey).find((question) => question.code === code);

/** Gives a copy in which a question has a new code, as have its variables in every rule, text and translation. */
export const renameCode = (survey: Survey, from: string, to: string): Survey =>
  renaming(survey, (copy) => {
    for (const question of questionsOf(copy)) {
      if (question.code === from) question.code = to;
      const source = carryForwardOf(question);
      if (source?.from === from) source.from = to;
    }
    for (const rule of copy.branching) rule.questions = rule.questions.map((code) => (code === from ? to : code));
  });

type ItemList = 'choices' | 'rows' | 'columns';

function renameItem(question: Question, list: ItemList, from: string, to: string): void {
  const follow = (code: string) => (code === from ? to : code);
  const items = (question as Partial<Record<ItemList, { code: string }[]>>)[list];
  if (Array.isArray(items)) for (const item of items) item.code = follow(item.code);
  if (question.type !== 'matrix' || list === 'choices') return;
  const axis = list === 'rows' ? 'row' : 'column';
  for (const group of question.groups) group[list] &&= group[list].map(follow);
  for (const cell of question.cells) cell[axis] = follow(cell[axis]);
}

/** The same for a choice, or with `list` for a row or column of a matrix. */
export const renameChoice = (survey: Survey, question: string, from: string, to: string, list: ItemList = 'choices') =>
  renaming(survey, (copy) => {
    const found = questionIn(copy, question);
    if (found) renameItem(found, list, from, to);
  });

export const renameInText = (survey: Survey, question: string, from: string, to: string): Survey =>
  renaming(survey, (copy) => {
    const retag = (tag: string, name: string) => (name === from ? tag.replace(`#${from}#`, `#${to}#`) : tag);
    rewriteTexts(copy, (text) => text.replace(IN_TEXT_TAG, retag), question);
    for (const element of questionIn(copy, question)?.inText ?? []) if (element.name === from) element.name = to;
  });

export const renamePipe = (survey: Survey, from: string, to: string): Survey =>
  renaming(survey, (copy) => {
    for (const pipe of copy.piping) if (pipe.name === from) pipe.name = to;
    renamePipeTags(copy, new Map([[from, to]]));
  });
