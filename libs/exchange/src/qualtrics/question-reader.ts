import type { Choice } from '@canvass/survey';
import { choiceOf, codeMaker } from '../foreign/names';
import { isOn, node, text, type Node } from './json';

/** A choice, row or column, with the id that Qualtrics' logic knows it by. */
export type Identified = Choice & { id: string; source: Node };

export const plain = (items: Identified[]): Choice[] => items.map(({ id, source, ...choice }) => choice);

/** Where a question's answers went, for translating the logic and the piping that refer to it. */
export interface Referent {
  code: string;
  /** Our codes by Qualtrics' ids. */
  choices: Map<string, string>;
  answers: Map<string, string>;
  /** The variable of each row, for a question that has rows. */
  rows: Map<string, string>;
  /** The variable of each text or number field, by "choice" or "choice/answer". */
  entries: Map<string, string>;
}

export const idsOf = (items: Identified[]) => new Map(items.map(({ id, code }) => [id, code]));

/** One question, or one column group of a side-by-side question, in one language. */
export class QuestionReader {
  readonly referent: Referent;
  readonly validation: Node;

  constructor(
    readonly source: Node,
    readonly translation: Node,
    readonly code: string,
    readonly warn: (message: string) => void,
    readonly piped: (text: string) => string,
    /** Makes another question, or a part of this one, known to logic. */
    readonly register: (id: string, referent: Referent) => void,
  ) {
    this.referent = { code, choices: new Map(), answers: new Map(), rows: new Map(), entries: new Map() };
    this.validation = node(node(source.Validation).Settings);
  }

  get text(): string {
    return this.piped(text(this.translation.QuestionText) || text(this.source.QuestionText));
  }

  get isRequired(): boolean {
    return this.validation.ForceResponse === 'ON';
  }

  /** Recoded values are the codes that the data had, so they are kept where they tell the items apart. */
  items(list: 'Choices' | 'Answers', isRecoded = false, prefix = ''): Identified[] {
    const all = node(this.source[list]);
    const order = Object.values(node(this.source[list === 'Choices' ? 'ChoiceOrder' : 'AnswerOrder'])).map(text);
    const ids = [...new Set(order.length ? order : Object.keys(all))].filter((id) => Object.hasOwn(all, id));
    // A row's export tag often repeats the question's, which our variable has anyway.
    const tagOf = (id: string) =>
      list === 'Choices' && text(node(this.source.ChoiceDataExportTags)[id]).replace(`${this.code}_`, '');
    const recoded = ids.map((id) => (isRecoded ? text(node(this.source.RecodeValues)[id]) : tagOf(id)) || id);
    const areDistinct = new Set(recoded).size === ids.length;
    if (!areDistinct) this.warn('Several choices shared a recoded value, so the choices have their ids as codes.');
    const codeFor = codeMaker('c');
    return ids.map((id, place) => {
      const source = node(all[id]);
      if (source.DisplayLogic) this.warn('The display logic of single choices was dropped.');
      const label = text(node(node(this.translation[list])[id]).Display) || text(source.Display);
      const choice = choiceOf(codeFor(prefix + (areDistinct ? recoded[place] : id)), this.piped(label));
      return { ...choice, id, source, ...(isOn(source.ExclusiveAnswer) && { exclusive: true }) };
    });
  }

  /** The rows of a matrix or of a list of fields. */
  rows(): Identified[] {
    const rows = this.items('Choices', false, this.source.DynamicChoices ? 'n' : '');
    if (rows.some(({ source }) => isOn(source.TextEntry)) && this.source.Selector !== 'FORM')
      this.warn('The text fields beside its rows were dropped.');
    return rows;
  }
}
