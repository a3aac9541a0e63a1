import type { QuestionInput } from '@canvass/survey';
import { attempt, everyOf, showIfOf, type Logic } from '../foreign/logic';
import { hasLocalImage, hasScript, richText } from '../foreign/names';
import type { Warn } from '../foreign/repair';
import { node, nodes, text, type Node } from './json';
import { QuestionReader, type Referent } from './question-reader';
import { QUESTION_TYPES } from './question-types';
import type { References } from './references';

export interface Conversion {
  language: string;
  references: References;
  warn: Warn;
  codeFor(wanted: string): string;
}

/** Types that record something and ask nothing. */
const UNASKED = ['Timing', 'Meta', 'Captcha'];

export function piped({ references, warn }: Conversion, html: string, question?: string): string {
  if (hasScript(html)) warn(question, 'A script was dropped.');
  if (hasLocalImage(html)) warn(question, 'A picture is stored at Qualtrics. Upload it here again.');
  return richText(html).replace(/\$e?\{([^{}]{1,500})\}/g, (tag, locator: string) => {
    const piping = references.piping(locator);
    if (piping === undefined) warn(question, `${tag.slice(0, 80)} cannot be piped. It was dropped from the text.`);
    return piping ?? '…';
  });
}

function carryForward({ references }: Conversion, reader: QuestionReader, type: string) {
  const locator = text(node(reader.source.DynamicChoices).Locator);
  if (!locator) return undefined;
  const [, id = '', which] = /^q:\/\/(\w+)\/ChoiceGroup\/(Selected|Unselected|NotSelected)Choices/.exec(locator) ?? [];
  const from = references.questions.get(id);
  if (!from || !['choice', 'dropdown', 'matrix', 'ranking', 'constantSum'].includes(type)) {
    return void reader.warn(`The choices carried forward from ${locator} were dropped.`);
  }
  const { choices, rows, code } = reader.referent;
  for (const [choiceId, choice] of from.choices) {
    choices.set(`x${choiceId}`, choice);
    if (type === 'matrix') rows.set(`x${choiceId}`, `${code}_${choice}`);
  }
  return { carryForward: { from: from.code, which: which === 'Selected' ? 'selected' : 'unselected' } };
}

function warnOfLosses({ source, validation, warn }: QuestionReader): void {
  const { Type: randomization, Advanced } = node(source.Randomization);
  if (text(source.QuestionJS)) warn('A script was dropped.');
  if (validation.Type === 'CustomValidation') warn('The custom validation was dropped.');
  if (validation.ForceResponse === 'RequestResponse')
    warn('It asked once more when skipped, and is simply optional now.');
  if (nodes(source.DefaultChoices).length) warn('Its default answer was dropped.');
  if (source.ChoiceGroups) warn('The headings among its choices were dropped.');
  if (source.DynamicAnswers) warn('The columns carried forward were dropped.');
  if (randomization === 'SubSet' || Object.keys(node(node(Advanced).RandomSubSet)).length)
    warn('All choices are shown, not a random few.');
  if (randomization === 'ScaleReversal' || source.AnswerRandomization)
    warn('The scale is not reversed or shuffled at random.');
}

/** `reached` is when the flow comes to the question at all. */
export function convertQuestion(conversion: Conversion, source: Node, reached: Logic): QuestionInput {
  const { references, language } = conversion;
  const [id, type] = [text(source.QuestionID), text(source.QuestionType)];
  const code = conversion.codeFor(text(source.DataExportTag) || id);
  const warn = (message: string) => conversion.warn(code, message);
  if (code !== (text(source.DataExportTag) || id)) warn(`Its export tag was "${text(source.DataExportTag)}".`);
  const register = (key: string, referent: Referent) => references.questions.set(key, referent);
  const translation = node(node(source.Language)[language]);
  const reader = new QuestionReader(source, translation, code, warn, (html) => piped(conversion, html, code), register);

  const converted = QUESTION_TYPES.get(type)?.(reader);
  const body = converted ?? { type: 'none' as const };
  const isUnasked = UNASKED.includes(type);
  if (!converted)
    warn(
      `The type ${type}/${text(source.Selector)} has no counterpart. ${isUnasked ? 'It is kept as hidden text.' : 'Only its text was kept.'}`,
    );
  warnOfLosses(reader);
  const untranslated = (reason: string) =>
    warn(`The display logic cannot be translated (${reason}). The question is always shown.`);
  const own = [source.DisplayLogic, source.InPageDisplayLogic].map(
    (logic) => attempt(() => references.logic(logic), untranslated) ?? true,
  );
  const shown = everyOf([reached, ...own]);
  if (shown === false && !isUnasked) warn('It is never shown, so it is kept as a hidden question.');

  const isShuffled = ['All', 'SubSet', 'Advanced'].includes(text(node(source.Randomization).Type));
  const question = {
    ...body,
    ...carryForward(conversion, reader, body.type),
    ...(body.type === 'matrix' ? { shuffleRows: isShuffled } : { shuffle: isShuffled }),
    code,
    text: body.text ?? reader.text,
    required: reader.isRequired && body.type !== 'none',
    showIf: showIfOf(!isUnasked && shown),
  };
  register(id, reader.referent);
  references.shown.set(id, shown);
  return question as QuestionInput;
}
