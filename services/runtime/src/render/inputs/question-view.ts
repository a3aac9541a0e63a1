import {
  seededRandom,
  shuffled,
  type AnswerError,
  type AskedQuestion,
  type Choice,
  type Field,
  type Labels,
  type Question,
  type Typed,
} from '@canvass/survey';
import { errorsId, inputId } from '../error-lines';
import { tag, type Attributes, type Child } from '../html';
import type { Voice } from '../voice';

/** What the renderer of a question type gets to work with. */
export class QuestionView<Q extends Question = Question> {
  readonly question: Q;
  readonly labels: Labels;
  readonly language: string;
  readonly titleId: string;
  readonly hintId: string;
  readonly requiredId: string;
  private readonly fields: Map<string, Field>;
  private readonly invalid: Set<string>;
  private readonly identified = new Set<string>();

  constructor(
    readonly asked: AskedQuestion,
    readonly voice: Voice,
    readonly typed: Typed,
    errors: AnswerError[],
    private readonly seed: number,
  ) {
    this.question = asked.planned.question as Q;
    this.labels = voice.presentation.labels;
    this.language = voice.presentation.survey.language;
    this.titleId = `t-${this.question.code}`;
    this.hintId = `h-${this.question.code}`;
    this.requiredId = `r-${this.question.code}`;
    this.fields = new Map(asked.fields.map((field) => [field.code, field]));
    this.invalid = new Set(errors.flatMap((error) => error.variables));
  }

  field(variable: string): Field | undefined {
    return this.fields.get(variable);
  }

  /** The name and state of an input. A variable's first input gets the id that the error summary links to. */
  input(variable: string): Attributes {
    const isFirst = !this.identified.has(variable);
    this.identified.add(variable);
    const isInvalid = this.invalid.has(variable);
    return {
      name: variable,
      id: isFirst && inputId(variable),
      'aria-invalid': isInvalid && 'true',
      'aria-describedby': isInvalid && errorsId(this.question.code),
    };
  }

  /** Names an element after the question, with its hint and errors as the description. */
  get titled(): Attributes {
    const { code, hint, required } = this.question;
    const descriptions = [required && this.requiredId, hint && this.hintId, errorsId(code)];
    return { 'aria-labelledby': this.titleId, 'aria-describedby': descriptions.filter(Boolean).join(' ') };
  }

  group(className: string, ...children: Child[]) {
    return tag('fieldset', { class: className, ...this.titled }, children);
  }

  /** The choices or rows that are offered, in this respondent's order. `key` tells a question's lists apart. */
  ordered<T extends Choice>(items: T[], key: string, shuffle = this.question.shuffle, last?: T): T[] {
    const { withheld } = this.asked;
    const isOwnList = key === this.question.code;
    const offered = withheld && isOwnList ? items.filter(({ code }) => !withheld.has(code)) : items;
    if (!shuffle) return offered;
    return shuffled(
      offered,
      seededRandom(this.seed, key),
      (item) => Boolean(item.fixed || item.exclusive) || item === last,
    );
  }
}
