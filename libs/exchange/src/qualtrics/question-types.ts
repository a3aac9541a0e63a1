import { LIMITS } from '@canvass/survey';
import {
  cellsOf,
  fieldMatrix,
  itemsOf,
  ONLY_COLUMN,
  scaleMatrix,
  type CellInput,
  type QuestionBody,
} from '../foreign/matrices';
import { labelText, numberIn } from '../foreign/names';
import { isOn, node, nodes, text } from './json';
import { idsOf, plain, QuestionReader, type Identified } from './question-reader';

type Convert = (reader: QuestionReader) => QuestionBody | undefined;

const bound = (value: unknown) => numberIn(text(value));

function multipleChoice(reader: QuestionReader): QuestionBody {
  const { source, referent, validation, code } = reader;
  const selector = text(source.Selector);
  const listed = reader.items('Choices', true, source.DynamicChoices ? 'n' : '');
  if (selector === 'NPS') {
    referent.choices = new Map(listed.map(({ id }, place) => [id, String(place)]));
    return { type: 'nps' };
  }
  referent.choices = idsOf(listed);
  const multiple = selector.startsWith('M');
  const bounds =
    multiple && /Choice/.test(text(validation.Type))
      ? { minSelected: bound(validation.MinChoices), maxSelected: bound(validation.MaxChoices) || undefined }
      : {};
  if (['DL', 'SB', 'MSB'].includes(selector)) return { type: 'dropdown', choices: plain(listed), multiple, ...bounds };

  const withText = listed.filter((choice) => isOn(choice.source.TextEntry));
  const other = withText.at(-1);
  if (withText.length > 1) reader.warn('Only the last of its choices with a text field kept the field.');
  if (other && other !== listed.at(-1))
    reader.warn(`"${other.label}" moved to the end of the list, as it has a text field.`);
  if (other) referent.entries.set(other.id, `${code}_other`);
  const fixed = new Set(Object.values(node(node(node(source.Randomization).Advanced).FixedOrder)).map(text));
  const choices = [...listed.filter((choice) => choice !== other), ...(other ? [other] : [])];
  const columns = selector.endsWith('COL') ? bound(node(source.Configuration).NumColumns) : undefined;
  return {
    type: 'choice',
    choices: plain(choices.map((choice) => (fixed.has(choice.id) ? { ...choice, fixed: true } : choice))),
    multiple,
    other: Boolean(other),
    columns: Math.min(10, columns || 1),
    ...bounds,
  };
}

/** A text or number field by the question's validation. */
function fieldOf(reader: QuestionReader): Extract<CellInput, { type: 'text' | 'numeric' }> {
  const { Type, ContentType, ValidNumber, MinChars, TotalChars } = reader.validation;
  const content = Type === 'ContentType' ? text(ContentType) : '';
  if (content === 'ValidNumber') {
    const { Min, Max, NumDecimals } = node(ValidNumber);
    return { type: 'numeric', min: bound(Min), max: bound(Max), integer: bound(NumDecimals) === 0 };
  }
  const format = content === 'ValidEmail' ? 'email' : content === 'ValidPhone' ? 'phone' : undefined;
  const pattern =
    content === 'ValidZip' && reader.validation.ValidZipType === 'ValidUSZip' ? '\\d{5}(-\\d{4})?' : undefined;
  if (content && !format && !pattern) reader.warn(`The check "${content}" was dropped.`);
  const lengths = /Char/.test(text(Type))
    ? { minLength: bound(MinChars), maxLength: Math.min(bound(TotalChars) ?? 0, LIMITS.answerLength) || undefined }
    : {};
  return { type: 'text', format, pattern, ...lengths };
}

function fieldGrid(reader: QuestionReader, cell: CellInput, columns?: Identified[]): QuestionBody {
  const rows = reader.rows();
  for (const row of rows.slice(0, LIMITS.matrixRows)) {
    for (const column of columns?.slice(0, LIMITS.matrixColumns) ?? [undefined]) {
      reader.referent.entries.set(
        column ? `${row.id}/${column.id}` : row.id,
        `${reader.code}_${row.code}_${(column ?? ONLY_COLUMN).code}`,
      );
    }
  }
  return fieldMatrix(rows, columns ?? [ONLY_COLUMN], cell);
}

function textEntry(reader: QuestionReader): QuestionBody {
  const selector = text(reader.source.Selector);
  const isDate = reader.validation.Type === 'ContentType' && reader.validation.ContentType === 'ValidDate';
  if (selector === 'FORM') return fieldGrid(reader, fieldOf(reader));
  if (selector === 'PW') reader.warn('The password field became a plain text field.');
  reader.referent.entries.set('', reader.code);
  if (isDate) return { type: 'date' };
  const field = fieldOf(reader);
  return field.type === 'numeric' ? field : { ...field, lines: selector === 'ESTB' ? 8 : selector === 'ML' ? 3 : 1 };
}

function noteRows({ referent, code }: QuestionReader, rows: Identified[], columns: Identified[], ending = ''): void {
  referent.rows = new Map(rows.map((row) => [row.id, `${code}_${row.code}${ending}`]));
  referent.answers = idsOf(columns);
}

function matrix(reader: QuestionReader): QuestionBody | undefined {
  const { Selector, SubSelector } = reader.source;
  const columns = reader.items('Answers', true);
  if (Selector === 'TE') return fieldGrid(reader, fieldOf(reader), columns);
  if (Selector === 'CS' || Selector === 'RO') {
    reader.warn('The matrix became plain number fields, with no check of their sum or order.');
    return fieldGrid(reader, { type: 'numeric' }, columns);
  }
  if (Selector === 'Profile' || Selector === 'MaxDiff') return undefined;
  if (Selector === 'Bipolar') reader.warn('Both poles of each row are in its one label.');
  if (SubSelector === 'DL' || SubSelector === 'DND') reader.warn('Its rows are answered with buttons.');
  const rows = reader.rows();
  noteRows(reader, rows, columns);
  return scaleMatrix(rows, columns, SubSelector === 'MultipleAnswer' ? 'checkboxes' : 'rating');
}

/** Each column group of a side-by-side question becomes a cell group of one matrix. */
function sideBySide(reader: QuestionReader): QuestionBody {
  const rows = reader.rows();
  const body = {
    ...scaleMatrix(rows, []),
    groups: [] as NonNullable<ReturnType<typeof scaleMatrix>['groups']>,
    cells: cellsOf([], [], { type: 'text' }),
  };
  for (const [id, source] of Object.entries(node(reader.source.AdditionalQuestions)).slice(0, LIMITS.matrixColumns)) {
    const translation = node(node(reader.translation.AdditionalQuestions)[id]);
    const part = new QuestionReader(node(source), translation, reader.code, reader.warn, reader.piped, reader.register);
    const code = `g${body.groups.length + 1}`;
    const answers = part.items('Answers', true, part.source.SubSelector === 'DL' ? '' : `${code}-`);
    const heading = labelText(part.text) || undefined;
    const isDropdown = part.source.SubSelector === 'DL';
    const columns = isDropdown ? [{ code, label: '' }] : itemsOf(answers);
    const cell: CellInput | undefined = isDropdown
      ? { type: 'dropdown', choices: plain(answers) }
      : part.source.Selector === 'TE'
        ? fieldOf(part)
        : undefined;
    const type = cell ? 'custom' : part.source.SubSelector === 'MultipleAnswer' ? 'checkboxes' : 'rating';
    body.columns.push(...columns);
    body.groups.push({ type, code, heading, columns: columns.map((column) => column.code), required: part.isRequired });
    if (cell)
      body.cells.push(...cellsOf(rows.slice(0, LIMITS.matrixRows), columns.slice(0, LIMITS.matrixColumns), cell));
    noteRows(part, rows, answers, `_${code}`);
    reader.register(`${text(reader.source.QuestionID)}#${id}`, part.referent);
  }
  return body;
}

function slider(reader: QuestionReader): QuestionBody {
  const { CSSliderMin, CSSliderMax, NumDecimals, StarCount } = node(reader.source.Configuration);
  const [min, max] = [
    bound(CSSliderMin) ?? 0,
    bound(reader.source.Selector === 'STAR' ? StarCount : CSSliderMax) ?? 100,
  ];
  const rows = reader.rows();
  if (rows.length !== 1 || reader.source.DynamicChoices) {
    reader.warn('The sliders became number fields.');
    return fieldGrid(reader, { type: 'numeric', min, max, integer: !bound(NumDecimals) });
  }
  reader.referent.entries.set(rows[0]!.id, reader.code);
  const labels = nodes(reader.translation.Labels ?? reader.source.Labels).map(
    ({ Display }) => labelText(text(Display)) || undefined,
  );
  const subject =
    rows[0]!.label === rows[0]!.code ? '' : `<p>${rows[0]!.label.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</p>`;
  return {
    type: 'slider',
    text: reader.text + subject,
    min,
    max,
    step: 10 ** -(bound(NumDecimals) ?? 0),
    minLabel: labels[0],
    maxLabel: labels.at(-1),
  };
}

function itemized(reader: QuestionReader): Identified[] {
  const items = reader.rows();
  for (const { id, code } of items) reader.referent.entries.set(id, `${reader.code}_${code}`);
  return items;
}

function constantSum(reader: QuestionReader): QuestionBody {
  const total = reader.validation.Type === 'ChoicesTotal' ? bound(reader.validation.ChoiceTotal) : undefined;
  return total
    ? { type: 'constantSum', choices: itemsOf(itemized(reader)), total }
    : fieldGrid(reader, { type: 'numeric' });
}

/** By Qualtrics' name for the type. One that gives nothing has no counterpart. */
export const QUESTION_TYPES = new Map(
  Object.entries<Convert>({
    MC: multipleChoice,
    TE: textEntry,
    Matrix: matrix,
    SBS: sideBySide,
    Slider: slider,
    CS: constantSum,
    RO: (reader) => ({ type: 'ranking', choices: itemsOf(itemized(reader)) }),
    DB(reader) {
      if (reader.source.Selector !== 'TB') reader.warn('Its picture or file is stored at Qualtrics and was dropped.');
      return { type: 'none' };
    },
    FileUpload(reader) {
      reader.warn('The upload takes one image, and no other kind of file.');
      return { type: 'text', allowImages: true };
    },
  }),
);
