import { LIMITS } from '@canvass/survey';
import { fieldMatrix, itemsOf, ONLY_COLUMN, scaleMatrix, type CellInput, type QuestionBody } from '../foreign/matrices';
import { anyTickField, choiceField, rankField, tickField, valueField } from './fields';
import { codesOf, plain, type Coded, type QuestionReader } from './question-reader';

type Convert = (reader: QuestionReader) => QuestionBody;

const points = (from: number, to: number, step = 1): Coded[] =>
  Array.from({ length: Math.min(200, Math.floor((to - from) / step) + 1) }, (_, at) => String(from + at * step)).map(
    (code) => ({ code, label: code, original: code }),
  );

function withOther(reader: QuestionReader, choices: Coded[]): { choices: Coded[]; other: boolean } {
  if (reader.source.row.other !== 'Y') return { choices, other: false };
  reader.fields.set('other', valueField(`${reader.code}_other`));
  const label = reader.label('other_replace_text') ?? reader.word('other');
  return { choices: [...choices, { code: '-oth-', original: '-oth-', label, fixed: true }], other: true };
}

const columnsOf = (reader: QuestionReader) =>
  Math.min(10, Math.max(1, Math.trunc(reader.number('display_columns') ?? 1)));

function single(reader: QuestionReader, listed: Coded[], isDropdown = false): QuestionBody {
  const { choices, other } = withOther(reader, listed);
  reader.fields.set('', choiceField(reader.code, codesOf(choices)));
  const sorted = reader.isOn('alphasort') || reader.attribute('answer_order') === 'alphabetical';
  if (isDropdown && !other) return { type: 'dropdown', choices: plain(choices), sorted };
  if (isDropdown) reader.warn('A dropdown has no "other" field here, so it became a list of buttons.');
  if (sorted) reader.warn('The choices keep their stored order and are not sorted by the alphabet.');
  return { type: 'choice', choices: plain(choices), other, columns: columnsOf(reader) };
}

function multiple(reader: QuestionReader): Extract<QuestionBody, { type: 'choice' }> {
  const exclusive = reader.attribute('exclude_all_others').split(';');
  const { choices, other } = withOther(reader, reader.subquestions());
  reader.fields.set('', anyTickField(reader.code));
  for (const { original, code } of choices) reader.fields.set(original, tickField(reader.code, code));
  return {
    type: 'choice',
    multiple: true,
    other,
    choices: plain(
      choices.map((choice) => (exclusive.includes(choice.original) ? { ...choice, exclusive: true } : choice)),
    ),
    columns: columnsOf(reader),
    minSelected: reader.number('min_answers'),
    maxSelected: reader.number('max_answers') || undefined,
  };
}

function textRules(reader: QuestionReader) {
  const pattern = /^\/(.+)\/([a-z]*)$/s.exec(reader.source.row.preg ?? '');
  if (reader.source.row.preg && !pattern) reader.warn('Its pattern has no slashes around it, and was dropped.');
  return {
    maxLength: Math.min(reader.number('maximum_chars') ?? 0, LIMITS.answerLength) || undefined,
    // LimeSurvey searches for its pattern, and we match the whole answer.
    pattern: pattern ? `(?s${pattern[2]!.includes('i') ? 'i' : ''}).*(?:${pattern[1]}).*` : undefined,
  };
}

function numberRules(reader: QuestionReader) {
  const [min, max] = [reader.number('min_num_value_n'), reader.number('max_num_value_n')];
  const digits = reader.number('maximum_chars');
  if (reader.source.row.preg) reader.warn('A number has no pattern here. The pattern was dropped.');
  const widest = digits && digits < 16 ? 10 ** digits - 1 : undefined;
  return {
    integer: reader.isOn('num_value_int_only'),
    min,
    max: max ?? widest,
    prefix: reader.label('prefix'),
    postfix: reader.label('suffix'),
  };
}

function valued(reader: QuestionReader, body: QuestionBody): QuestionBody {
  reader.fields.set('', valueField(reader.code));
  return body;
}

const text =
  (lines: number): Convert =>
  (reader) =>
    valued(
      reader,
      reader.isOn('numbers_only')
        ? { type: 'numeric', ...numberRules(reader) }
        : { type: 'text', lines, ...textRules(reader) },
    );

function array(reader: QuestionReader, columns: Coded[]): QuestionBody {
  const rows = reader.subquestions();
  for (const row of rows) reader.fields.set(row.original, choiceField(`${reader.code}_${row.code}`, codesOf(columns)));
  return scaleMatrix(rows, columns);
}

function fieldGrid(reader: QuestionReader, cell: CellInput, columns?: Coded[]): QuestionBody {
  const rows = reader.subquestions();
  for (const row of rows.slice(0, LIMITS.matrixRows)) {
    for (const column of columns?.slice(0, LIMITS.matrixColumns) ?? [undefined]) {
      const variable = `${reader.code}_${row.code}_${(column ?? ONLY_COLUMN).code}`;
      reader.fields.set(column ? `${row.original}_${column.original}` : row.original, valueField(variable));
    }
  }
  return fieldMatrix(rows, columns ?? [ONLY_COLUMN], cell);
}

function numbers(reader: QuestionReader): QuestionBody {
  const total = reader.number('equals_num_value');
  const rules = numberRules(reader);
  if (total) {
    const choices = reader.subquestions();
    for (const { original, code } of choices) reader.fields.set(original, valueField(`${reader.code}_${code}`));
    return { type: 'constantSum', choices: itemsOf(choices), total, integer: rules.integer, postfix: rules.postfix };
  }
  if (!reader.isOn('slider_layout')) return fieldGrid(reader, { type: 'numeric', ...rules });
  const range = { min: reader.number('slider_min') ?? 0, max: reader.number('slider_max') ?? 100 };
  const [only, second] = reader.subquestions();
  if (only && !second) {
    reader.fields.set(only.original, valueField(reader.code));
    // With a separator the label is "text|left end|right end".
    const [subject, minLabel, maxLabel] = only.label.split(reader.attribute('slider_separator') || '|');
    const step = Math.abs(reader.number('slider_accuracy') || 1);
    return { type: 'slider', ...range, step, minLabel, maxLabel, postfix: rules.postfix, hint: subject };
  }
  reader.warn('The sliders became number fields.');
  return fieldGrid(reader, { type: 'numeric', ...rules, ...range });
}

function numberArray(reader: QuestionReader): QuestionBody {
  const [rows, columns] = [reader.subquestions(), reader.subquestions(1)];
  const [min, max] = [reader.number('multiflexible_min'), reader.number('multiflexible_max')];
  if (reader.isOn('multiflexible_checkbox')) {
    for (const row of rows.slice(0, LIMITS.matrixRows)) {
      for (const column of columns)
        reader.fields.set(`${row.original}_${column.original}`, tickField(`${reader.code}_${row.code}`, column.code));
    }
    return scaleMatrix(rows, columns, 'checkboxes');
  }
  if (reader.isOn('input_boxes')) return fieldGrid(reader, { type: 'numeric', min, max }, columns);
  const choices = plain(points(min ?? 1, max ?? 10, Math.abs(reader.number('multiflexible_step') || 1)));
  return fieldGrid(reader, { type: 'dropdown', choices }, columns);
}

function dualScale(reader: QuestionReader): QuestionBody {
  const rows = reader.subquestions();
  const scales = (['A', 'B'] as const).map((code, scale) => ({
    code,
    columns: reader.answers(scale, code),
    heading: reader.label(`dualscale_header${code}`),
  }));
  for (const row of rows) {
    scales.forEach(({ code, columns }, scale) =>
      reader.fields.set(
        `${row.original}_${scale}`,
        choiceField(`${reader.code}_${row.code}_${code}`, codesOf(columns)),
      ),
    );
  }
  const groups = scales.map(({ code, columns, heading }) => ({
    type: 'rating' as const,
    code,
    heading,
    columns: columns.map((column) => column.code),
  }));
  return {
    ...scaleMatrix(
      rows,
      scales.flatMap(({ columns }) => columns),
    ),
    groups,
  };
}

function ranking(reader: QuestionReader): QuestionBody {
  const choices = reader.answers().length ? reader.answers() : reader.subquestions();
  choices.forEach((_, place) =>
    reader.fields.set(String(place + 1), rankField(reader.code, place + 1, codesOf(choices))),
  );
  const ranks = Math.min(reader.number('max_answers') || Infinity, reader.number('max_subquestions') || Infinity);
  return { type: 'ranking', choices: itemsOf(choices), ranks: ranks < choices.length ? ranks : undefined };
}

function date(reader: QuestionReader): QuestionBody {
  const day = (name: string, yearEnd: string) => {
    const bound = reader.attribute(name).replace(/^\d{4}$/, `$&-${yearEnd}`);
    if (/^\d{4}-\d\d-\d\d/.test(bound)) return bound.slice(0, 10);
    if (bound) reader.warn(`${name} is calculated (${bound.slice(0, 80)}). It was dropped.`);
    return undefined;
  };
  if (/H/.test(reader.attribute('date_format'))) reader.warn('It asks for the day only, without the time.');
  return valued(reader, { type: 'date', min: day('date_min', '01-01'), max: day('date_max', '12-31') });
}

const approximated =
  (message: string, convert: Convert): Convert =>
  (reader) => {
    reader.warn(message);
    return convert(reader);
  };

function withComment(reader: QuestionReader, body: QuestionBody): QuestionBody {
  reader.fields.set('comment', valueField(`${reader.code}_comment`));
  return { ...body, comment: { label: reader.word('comment') } };
}

/** By LimeSurvey's letter for the type. */
export const QUESTION_TYPES = new Map(
  Object.entries<Convert>({
    L: (reader) => single(reader, reader.answers()),
    '!': (reader) => single(reader, reader.answers(), true),
    O: (reader) => withComment(reader, single(reader, reader.answers())),
    Y: (reader) => single(reader, reader.fixed('Y', 'N')),
    G: (reader) => single(reader, reader.fixed('F', 'M')),
    5: (reader) => valued(reader, { type: 'rating', levels: 5 }),
    M: multiple,
    P: approximated('The comments beside each choice became one comment box.', (reader) =>
      withComment(reader, multiple(reader)),
    ),
    S: text(1),
    T: text(5),
    U: text(15),
    N: (reader) => valued(reader, { type: 'numeric', ...numberRules(reader) }),
    D: date,
    R: ranking,
    Q: (reader) =>
      fieldGrid(reader, reader.isOn('numbers_only') ? { type: 'numeric' } : { type: 'text', ...textRules(reader) }),
    K: numbers,
    F: (reader) => array(reader, reader.answers()),
    H: approximated('The array by column is shown by row.', (reader) => array(reader, reader.answers())),
    A: (reader) => array(reader, points(1, 5)),
    B: (reader) => array(reader, points(1, 10)),
    C: (reader) => array(reader, reader.fixed('Y', 'U', 'N')),
    E: (reader) => array(reader, reader.fixed('I', 'S', 'D')),
    1: dualScale,
    ':': numberArray,
    ';': (reader) =>
      fieldGrid(
        reader,
        reader.isOn('numbers_only') ? { type: 'numeric' } : { type: 'text', ...textRules(reader) },
        reader.subquestions(1),
      ),
    X: () => ({ type: 'none' }),
    '|': approximated('The upload takes one image, and no other kind of file.', () => ({
      type: 'text',
      allowImages: true,
    })),
  }),
);
