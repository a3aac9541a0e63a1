import { isUsablePattern } from '../answers/patterns';
import { LIMITS } from '../format/limits';
import type { Plan, PlannedQuestion } from '../interview/plan';
import { carriableChoices } from '../questions/carry-forward';
import type { Field } from '../questions/field';
import { fault, type QuestionFault } from '../questions/question-type';
import { questionType } from '../questions/registry';
import { inTextTagsIn, plainText } from '../variables/plain-text';
import { error, warning, type Finding } from './finding';

const EXPORT_COLUMNS = ['response_id', 'started_at', 'completed_at', 'language'];

function* fieldFaults(field: Field): Generator<QuestionFault> {
  const {
    code,
    choices,
    min,
    max,
    minLength = 0,
    maxLength = Infinity,
    minSelected = 0,
    maxSelected = Infinity,
  } = field;
  if (choices?.length === 0) yield fault('no-choices', 'choices', `"${code}" has no choices.`);
  if (choices?.some((choice) => !choice.label.trim() && !choice.image) && field.role === 'answer') {
    yield fault('empty-label', 'choices', `A choice of "${code}" has no label.`);
  }
  const isUpsideDown = min !== undefined && max !== undefined && min > max;
  if (isUpsideDown || (field.integer && Math.ceil(Number(min)) > Number(max))) {
    yield fault('bad-bounds', 'min', `No value of "${code}" lies between its least and its greatest.`);
  }
  if (minLength > maxLength) yield fault('bad-bounds', 'minLength', `"${code}" must be longer than it may be.`);
  if (minSelected > Math.min(maxSelected, choices?.length ?? Infinity)) {
    yield fault('bad-bounds', 'minSelected', `"${code}" asks for more selections than it allows.`);
  }
  if (field.pattern && !isUsablePattern(field.pattern)) {
    const advice = 'Use RE2 syntax, without back-references, look-around or very large repeats.';
    yield fault('bad-pattern', 'pattern', `The pattern of "${code}" cannot be used. ${advice}`);
  }
}

function* textFaults({ question }: PlannedQuestion): Generator<QuestionFault> {
  const { code, text, inText } = question;
  if (!plainText(text) && !text.includes('<img')) yield fault('empty-text', 'text', `"${code}" has no text.`);
  const tags = inTextTagsIn(text);
  for (const { name } of inText.filter((element) => !tags.includes(element.name))) {
    yield fault('unused-in-text', 'inText', `The in-text element "${name}" is not in the text of "${code}".`, name);
  }
  for (const [index, name] of tags.entries()) {
    if (!inText.some((element) => element.name === name)) {
      yield fault(
        'unknown-in-text',
        'text',
        `The text of "${code}" has <<#${name}#>>, but no such element exists.`,
        name,
      );
    } else if (tags.indexOf(name) < index) {
      yield fault('repeated-in-text', 'text', `The text of "${code}" has <<#${name}#>> twice.`, name);
    }
  }
}

function* carryFaults(plan: Plan, { carried, page, question }: PlannedQuestion): Generator<QuestionFault> {
  if (!carried) return;
  const source = plan.variables.get(carried.from)?.planned;
  if (!source || carriableChoices(source.question).length === 0 || source.page >= page) {
    const message = `"${question.code}" can carry choices forward only from a choice or dropdown on an earlier page.`;
    yield fault('bad-carry-forward', 'carryForward', message);
  }
}

export function* checkQuestions(plan: Plan): Generator<Finding> {
  const paths = plan.survey.sections.flatMap((one, s) => one.questions.map((_, q) => `sections.${s}.questions.${q}`));
  // A multiple choice takes a column `question_choice` in exports, so those names are taken too.
  const columns = new Map<string, string>();
  const seen = new Set<string>();
  for (const planned of plan.questions) {
    const { question, fields } = planned;
    const path = paths[planned.index]!;
    const faults = [
      ...textFaults(planned),
      ...carryFaults(plan, planned),
      ...(questionType(question.type).faults?.(question) ?? []),
      ...fields.flatMap((field) => [...fieldFaults(field)]),
    ];
    for (const { code, key, message, subject } of faults)
      yield error(code, `${path}.${key}`, message, question.code, subject);
    for (const { code, kind, choices = [] } of fields) {
      if (seen.has(code))
        yield error('duplicate-variable', path, `Two variables are called "${code}".`, question.code, code);
      seen.add(code);
      for (const column of kind === 'multiple' ? choices.map((choice) => `${code}_${choice.code}`) : [code]) {
        if (EXPORT_COLUMNS.includes(column) || (columns.get(column) ?? code) !== code) {
          yield warning('duplicate-column', path, `Exports would have two columns "${column}".`, question.code, column);
        }
        columns.set(column, code);
      }
    }
  }
  if (plan.questions.length === 0) yield error('no-questions', 'sections', 'Add a question first.');
  if (seen.size > LIMITS.variables) {
    yield error('too-many-variables', 'sections', `A survey has at most ${LIMITS.variables} variables.`);
  }
}
