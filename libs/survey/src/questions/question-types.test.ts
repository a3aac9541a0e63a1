import { describe, expect, test } from 'vitest';
import {
  checkDesign,
  fieldsOf,
  madeUpAnswers,
  newQuestion,
  planOf,
  QUESTION_TYPES,
  questionsOf,
  readQuestion,
  seededRandom,
  variablesOf,
  writeValue,
} from '../index';
import { example, items, Scenario, surveyOf } from '../testing/scenario';

const starters = QUESTION_TYPES.map((type) => ({ ...newQuestion(type, surveyOf([])), text: 'Text', code: type }));
const examples = questionsOf(example('every-type')).filter((question) => !question.carryForward);

test('the example has every type', () => {
  expect(new Set(examples.map(({ type }) => type))).toEqual(new Set(QUESTION_TYPES));
});

describe.each([...starters, ...examples].map((question) => [question.code, { ...question, showIf: undefined }]))(
  '%s',
  (code, question) => {
    const planned = (more = {}) => planOf(surveyOf([[{ ...question, ...more }]])).questions[0];
    const read = (rules, typed) => readQuestion(rules, typed, { language: 'da' });

    test('passes the design check, with variables that are named after it', () => {
      const survey = surveyOf([[{ ...question, comment: {} }]]);
      expect(checkDesign(survey)).toEqual([]);
      const codes = variablesOf(survey).map((variable) => variable.code);
      expect(codes.filter((name) => name !== code && !name.startsWith(`${code}_`))).toEqual([]);
      expect(codes.at(-1)).toBe(`${code}_comment`);
    });

    test('may be skipped only when it is not required', () => {
      expect(read(planned({ required: false }), () => []).errors).toEqual([]);
      const labels = read(planned({ required: true }), () => [' ']).errors.map((error) => error.label);
      expect([...new Set(labels)]).toEqual(fieldsOf(question).length ? ['errorRequired'] : []);
    });

    test('accepts valid answers again when they are shown again', () => {
      for (let seed = 0; seed < 30; seed++) {
        const rules = planned({ required: seed % 2 === 0 });
        const answers = madeUpAnswers(rules, seededRandom(seed));
        expect(read(rules, (name) => writeValue(answers[name], 'da'))).toEqual({ answers, errors: [] });
      }
    });

    test('stores nonsense only in its text variables', () => {
      const { answers, errors } = read(planned(), () => ['?!']);
      const strict = fieldsOf(question)
        .filter(({ kind }) => kind !== 'text')
        .map((field) => field.code);
      expect(strict.filter((name) => name in answers)).toEqual([]);
      expect(errors.flatMap((error) => error.variables)).toEqual(expect.arrayContaining(strict));
    });
  },
);

const abc = items('a', 'b', 'c');
const grid = (group) => ({ type: 'matrix', rows: items('r', 's'), columns: items('x', 'y'), groups: [group] });

test.each([
  [{ type: 'numeric', integer: true }, { q: '1.5' }, 'Enter a whole number.'],
  [{ type: 'numeric', max: 9, messages: { max: 'At most {0}!' } }, { q: '10' }, 'At most 9!'],
  [{ type: 'numeric' }, { q: '1,500' }, 'Do you mean 1500 or 1.5? Please type the one that you mean.'],
  [{ type: 'slider', step: 5 }, { q: '12' }, 'Use steps of 5.'],
  [{ type: 'date', min: '2025-01-01' }, { q: '2024-12-31' }, 'Enter 2025-01-01 or later.'],
  [{ type: 'text', maxLength: 3 }, { q: '😀\r\n😀' }, undefined],
  [{ type: 'text', minLength: 3 }, { q: 'ab' }, 'Use at least 3 characters.'],
  [{ type: 'text', format: 'email' }, { q: 'a@b' }, 'Enter an email address such as name@example.org.'],
  [{ type: 'text', pattern: '\\d{4}' }, { q: '12345' }, 'This answer is not in the expected format.'],
  [{ type: 'text', pattern: '(a+)+' }, { q: `${'a'.repeat(5000)}!` }, 'This answer is not in the expected format.'],
  [{ type: 'choice', choices: abc }, { q: ['a', 'b'] }, 'Choose one of the options shown.'],
  [{ type: 'choice', multiple: true, choices: abc, minSelected: 2 }, { q: ['a', 'a'] }, 'Select at least 2.'],
  [{ type: 'dropdown', multiple: true, choices: abc, maxSelected: 1 }, { q: ['a', 'b'] }, 'Select at most 1.'],
  [
    { type: 'choice', multiple: true, choices: [...abc, { code: 'n', label: 'None', exclusive: true }] },
    { q: ['a', 'n'] },
    '“None” cannot be combined with other options.',
  ],
  [{ type: 'ranking', choices: abc }, { q_a: '1', q_b: '1' }, 'Use each rank from 1 to 3 once.'],
  [{ type: 'ranking', choices: abc }, { q_a: '1', q_b: '3' }, 'Use each rank from 1 to 3 once.'],
  [{ type: 'ranking', choices: abc, ranks: 2, required: true }, { q_c: '1', q_a: '2' }, undefined],
  [{ type: 'constantSum', choices: abc }, { q_a: '60', q_b: '30' }, 'The total must be 100. It is now 90.'],
  [{ type: 'constantSum', choices: abc, total: 0.3, integer: false }, { q_a: '0.1', q_b: '0.2' }, undefined],
  [grid({ type: 'ranking' }), { q_r: 'x', q_s: 'x' }, 'Use each rank from 1 to 2 once.'],
  [grid({ type: 'checkboxes', maxSelected: 2 }), { q_r: ['x', 'y'], q_s: 'x' }, 'Select at most 2.'],
  [grid({ type: 'intersection', required: true }), { q: 's_y' }, undefined],
])('rule %#', (options, entries, message) => {
  expect(new Scenario(surveyOf([[{ code: 'q', text: 'Q', ...options }]])).next(entries).errors).toEqual(
    message ? [message] : [],
  );
});

test('"other" text counts only with its choice, and alone it selects that choice', () => {
  const survey = surveyOf([[{ code: 'q', type: 'choice', text: 'Q', choices: abc, other: true }]]);
  expect(new Scenario(survey).next({ q: 'a', q_other: 'x' }).answers).toEqual({ q: 'a' });
  expect(new Scenario(survey).next({ q_other: 'x' }).answers).toEqual({ q: 'c', q_other: 'x' });
});

test('a scale gives its points values, and "not applicable" none', () => {
  const columns = [...items('-1', '0', '1'), { code: 'na', label: 'N/A' }];
  const survey = surveyOf([
    [
      { code: 'q', type: 'rating', text: 'Q', levels: 2, naLabel: 'N/A' },
      { ...grid({ type: 'rating' }), code: 'm', text: 'M', columns },
    ],
  ]);
  const values = variablesOf(survey).map(({ choices }) => choices.map(({ value }) => value));
  expect(values.slice(0, 2)).toEqual([
    [1, 2, undefined],
    [-1, 0, 1, undefined],
  ]);
});
