import type { Choice } from '@canvass/survey';
import { choiceOf, codeMaker, labelText, numberIn } from '../foreign/names';
import type { Field } from './expressions';
import type { Entity, LimeQuestion } from './tables';
import { hasWords, wordIn, type Word } from './words';

/** A choice, row or column, with the code that LimeSurvey's logic knows it by. */
export type Coded = Choice & { original: string };

export const codesOf = (items: Coded[]) => new Map(items.map(({ original, code }) => [original, code]));
export const plain = (items: Coded[]): Choice[] => items.map(({ original, ...choice }) => choice);

/** Attributes that change what is asked or accepted. The others are about looks. */
const WEIGHTY =
  /^(em_validation|array_filter|equals_num|(min|max)_(num_value|answers|subquestions)|exclude_all|random_group|time_limit$|printable|other_numbers_only|numbers_only|date_m(in|ax)|category_separator|reverse|maximum_chars|preg)(?!.*_(tip|style))/;

/** One question in one language. It notes which attributes were read, so that the rest can be reported. */
export class QuestionReader {
  /** By the ending of their names, such as "", "SQ001" and "other". */
  readonly fields = new Map<string, Field>();
  private readonly read = new Set<string>();

  constructor(
    readonly source: LimeQuestion,
    readonly code: string,
    private readonly language: string,
    readonly warn: (message: string) => void,
    private readonly piped: (text: string) => string,
  ) {}

  attribute(name: string): string {
    this.read.add(name);
    return this.source.attributes.get(name)?.text('value', this.language) ?? '';
  }

  isOn(name: string): boolean {
    return !['', '0', 'N'].includes(this.attribute(name));
  }

  label(name: string): string | undefined {
    return labelText(this.attribute(name)) || undefined;
  }

  number(name: string): number | undefined {
    const value = this.attribute(name);
    if (value && numberIn(value) === undefined)
      this.warn(`${name} is calculated (${value.slice(0, 80)}). It was dropped.`);
    return numberIn(value);
  }

  answers(scale = 0, prefix = ''): Coded[] {
    return this.items(this.source.answers, scale, 'code', 'answer', prefix);
  }

  subquestions(scale = 0): Coded[] {
    return this.items(this.source.subquestions, scale, 'title', 'question');
  }

  word(word: Word): string {
    if (!hasWords(this.language)) this.warn('LimeSurvey’s built-in words, such as Yes and Other, came in English.');
    return wordIn(this.language, word);
  }

  fixed(...words: Word[]): Coded[] {
    return words.map((code) => ({ code, original: code, label: this.word(code) }));
  }

  unreadAttributes(): string[] {
    return [...this.source.attributes.keys()].filter(
      (name) => WEIGHTY.test(name) && !this.read.has(name) && this.isOn(name),
    );
  }

  private items(entities: Entity[], scale: number, codeField: string, textField: string, prefix = ''): Coded[] {
    const codeFor = codeMaker('c');
    return entities
      .filter(({ row }) => Number(row.scale_id ?? 0) === scale)
      .map(({ row, text }) => {
        const original = row[codeField] ?? '';
        return { ...choiceOf(codeFor(prefix + original), this.piped(text(textField, this.language))), original };
      });
  }
}
