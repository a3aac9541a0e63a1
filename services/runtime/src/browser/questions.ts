import {
  holds,
  readQuestion,
  type AnswerError,
  type Answers,
  type Condition,
  type QuestionRules,
} from '@canvass/survey/browser';
import { all, dataIn, languageOf, type Input } from './dom';

export interface PageQuestion extends QuestionRules {
  item: HTMLElement;
  condition?: Condition;
  errors: AnswerError[];
}

function choicesOf(inputs: Input[]): string[] {
  const codes = inputs
    .flatMap((input): { value: string }[] => ('options' in input ? [...input.options] : [input]))
    .map(({ value }) => value);
  return codes.filter(Boolean);
}

/** The page's questions in the order that the author wrote them, which is the order that rules are applied in. */
export function questionsIn(form: HTMLFormElement): PageQuestion[] {
  const items = all(form, '[data-question]').sort((a, b) => Number(a.dataset.index) - Number(b.dataset.index));
  return items.map((item) => {
    const rules = dataIn<QuestionRules>(item, 'cv-rules')!;
    const inputs = all<Input>(item, '[name]');
    for (const field of rules.fields.filter(({ kind }) => kind === 'single' || kind === 'multiple')) {
      const codes = choicesOf(inputs.filter(({ name }) => name === field.code));
      field.choices = codes.map((code) => field.choices?.find((one) => one.code === code) ?? { code, label: '' });
    }
    return { ...rules, item, condition: dataIn(item, 'cv-condition'), errors: [] };
  });
}

/** Reads the page as the server will: shows and hides its questions, and notes the errors of those that show. */
export function readPage(form: HTMLFormElement, questions: PageQuestion[]): void {
  const values = new Map<string, string[]>();
  for (const [name, value] of new FormData(form)) {
    if (typeof value === 'string') values.set(name, [...(values.get(name) ?? []), value]);
  }
  const answers: Answers = {};
  for (const question of questions) {
    const isShown = !question.condition || holds(question.condition, (code) => answers[code]);
    const reading = isShown
      ? readQuestion(question, (name) => values.get(name) ?? [], { language: languageOf(form) })
      : undefined;
    question.item.hidden = !isShown;
    question.errors = reading ? [...reading.errors, ...errorsOnlyBrowsersSee(question.item)] : [];
    Object.assign(answers, reading?.answers);
  }
  for (const section of all(form, '.cv-section')) {
    const items = all(section, '[data-question]');
    section.hidden = items.length > 0 && items.every((item) => item.hidden);
  }
  let number = Number(form.dataset.firstNumber);
  if (!number) return;
  for (const label of all(form, '[data-question]:not([hidden]) .cv-number')) label.textContent = `${number++}.`;
}

/** An image that is too large, and half a date, which the browser would post as no answer at all. */
function errorsOnlyBrowsersSee(item: HTMLElement): AnswerError[] {
  return all<HTMLInputElement>(item, '[type=file],[type=date]').flatMap(
    ({ name, files, dataset, validity }): AnswerError[] => {
      if (validity.badInput) return [{ variables: [name], label: 'errorDate', values: [] }];
      const isTooBig = (files?.[0]?.size ?? 0) > Number(dataset.kilobytes) * 1024;
      return isTooBig ? [{ variables: [name], label: 'uploadTooBig', values: [dataset.limit!] }] : [];
    },
  );
}
