import { INVITEE_PREFIX, type QuestionInput } from '@canvass/survey';
import { attempt, everyOf, showIfOf, someOf, type Logic } from '../foreign/logic';
import { codeMaker, hasLocalImage, hasScript, labelText, richText } from '../foreign/names';
import type { Warn } from '../foreign/repair';
import { translateExpression, type Field } from './expressions';
import { valueField } from './fields';
import { QuestionReader } from './question-reader';
import { QUESTION_TYPES } from './question-types';
import { groupBy, type LimeQuestion, type Row } from './tables';

const UNASKED = new Map(
  Object.entries({
    '*': 'Equations are not calculated here.',
    I: 'The language is chosen in the link or at the top of the page.',
  }),
);
const INVITEE_FIELDS = new Map(Object.entries({ FIRSTNAME: 'name', EMAIL: 'email', TOKEN: 'id' }));

/** Converts questions in their order, and knows the fields of those so far by both of LimeSurvey's names for them. */
export class Questionnaire {
  private readonly codeFor = codeMaker('q', true);
  private readonly fields = new Map<string, Field>();
  private readonly codes = new Map<string | undefined, string>();

  constructor(
    private readonly language: string,
    private readonly warn: Warn,
  ) {}

  resolve = (name: string): Field | undefined => {
    const token = /^TOKEN:(\w+)$/i.exec(name)?.[1];
    if (token) return valueField(INVITEE_PREFIX + (INVITEE_FIELDS.get(token.toUpperCase()) ?? token.toLowerCase()));
    return this.fields.get(name.replace(/^(INSERTANS:)?\+?\d+X\d+X/, '#'));
  };

  /** A text with its placeholders as our piping. What is calculated becomes an ellipsis. */
  piped(text: string, question?: string): string {
    if (hasScript(text)) this.warn(question, 'A script was dropped.');
    if (hasLocalImage(text)) this.warn(question, 'A picture is stored at LimeSurvey. Upload it here again.');
    return richText(text).replace(/\{(?=\S)([^{}]{1,1000})(?<=\S)\}/g, (tag, name: string) => {
      const variable = this.resolve(name.replace(/\.(shown|NAOK|value|code)$/, ''))?.variable;
      if (!variable) this.warn(question, `${tag.slice(0, 80)} cannot be calculated. It was dropped from the text.`);
      return variable ? `\${${variable}}` : '…';
    });
  }

  logic(expression: string, question: string | undefined, what: string): Logic {
    const warn = (reason: string) =>
      this.warn(question, `The logic cannot be translated (${reason}). ${what} is always shown.`);
    return attempt(() => translateExpression(expression, this.resolve), warn) ?? true;
  }

  /** `isShuffledAlready`: its group takes care of its random place. */
  convert(source: LimeQuestion, groupLogic: Logic, isShuffledAlready: boolean): QuestionInput {
    const { row } = source;
    const code = this.codeFor(row.title ?? '');
    const warn = (message: string) => this.warn(code, message);
    if (code !== row.title) warn(`Its code was "${row.title}".`);
    const reader = new QuestionReader(source, code, this.language, warn, (text) => this.piped(text, code));
    const convert = QUESTION_TYPES.get(row.type ?? '');
    const body = convert?.(reader) ?? { type: 'none' as const };
    const isHidden = reader.isOn('hidden') || UNASKED.has(row.type ?? '');
    if (!convert)
      warn(`${UNASKED.get(row.type ?? '') ?? `The type "${row.type}" is not known.`} Only its text was kept.`);
    const logic = isHidden ? false : everyOf([groupLogic, this.ownLogic(source, code)]);
    if (logic === false) warn('It is never shown, so it is kept as a hidden question.');
    if (row.mandatory === 'S') warn('It was mandatory with a way past, and is optional now.');
    if (source.subquestions.some((one) => !['', '1'].includes(one.row.relevance ?? '')))
      warn('The logic of its rows was dropped.');
    if (source.text('script', this.language)) warn('A script was dropped.');

    const isShuffled =
      reader.isOn('random_order') ||
      ['answer_order', 'subquestion_order'].some((name) => reader.attribute(name).startsWith('random'));
    const question = {
      ...body,
      ...(['choice', 'dropdown', 'matrix', 'ranking', 'constantSum'].includes(body.type) && this.filter(reader)),
      ...(body.type === 'matrix' ? { shuffleRows: isShuffled } : { shuffle: isShuffled }),
      code,
      text: this.piped(source.text('question', this.language), code),
      hint: labelText(`${body.hint ?? ''} ${this.piped(source.text('help', this.language), code)}`).trim() || undefined,
      required: row.mandatory === 'Y' && body.type !== 'none',
      showIf: showIfOf(logic),
    };
    if (isShuffledAlready) reader.attribute('random_group');
    for (const name of reader.unreadAttributes())
      warn(`The setting ${name} (${reader.attribute(name).slice(0, 80)}) was dropped.`);
    this.remember(row, reader);
    return question as QuestionInput;
  }

  private remember({ title, qid }: Row, { fields, code }: QuestionReader): void {
    this.codes.set(title, code);
    for (const [ending, field] of fields) {
      this.fields.set(ending ? `${title}_${ending}` : `${title}`, field);
      for (const name of [ending, ending.replace(/_([01])$/, '#$1')])
        this.fields.set(`#${qid}${name}`, this.fields.get(`#${qid}${name}`) ?? field);
    }
    // Question 12's plain field outranks row "2" of question 1.
    if (fields.has('')) this.fields.set(`#${qid}`, fields.get('')!);
  }

  private filter(reader: QuestionReader) {
    const which = reader.source.attributes.get('array_filter')?.row.value ? 'selected' : 'unselected';
    const title = reader.attribute(which === 'selected' ? 'array_filter' : 'array_filter_exclude');
    const from = this.codes.get(title);
    if (title && !from) reader.warn(`The filter by "${title}" was dropped.`);
    return from && { carryForward: { from, which } };
  }

  /** LimeSurvey writes its table of conditions out as an expression too, except in its oldest files. */
  private ownLogic({ row, conditions }: LimeQuestion, code: string): Logic {
    if (!['', '1'].includes(row.relevance ?? '') || !conditions.length)
      return this.logic(row.relevance ?? '', code, 'The question');
    const test = ({ cfieldname = '', method, value = '' }: Row) =>
      this.logic(
        `${cfieldname.replace(/[+{}]/g, '')} ${method || '=='} ${JSON.stringify(value)}`,
        code,
        'The question',
      );
    const scenario = (rows: Row[]) =>
      everyOf([...groupBy(rows, (one) => one.cfieldname).values()].map((same) => someOf(same.map(test))));
    return someOf([...groupBy(conditions, (one) => one.scenario).values()].map(scenario));
  }
}
