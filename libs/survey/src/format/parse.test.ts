import { expect, test } from 'vitest';
import { LIMITS, parseSurvey, toSurvey } from '../index';
import { choice, example } from '../testing/scenario';

const withQuestions = (questions, more = {}) => ({ name: 'S', sections: [{ questions }], ...more });
const withRule = (when) => withQuestions([], { branching: [{ when, effect: 'screenOut' }] });
const nested = (depth) =>
  Array.from({ length: depth }).reduce((inner) => ({ not: inner }), { variable: 'a', op: 'answered' });
const many = (count, make) => Array.from({ length: count }, (_, index) => make(`c${index}`));
const labelled = (count) => many(count, (code) => ({ code, label: code }));

test.each(['benchmark', 'logic', 'every-type'])('the %s example parses, and parses again to the same', (name) => {
  expect(toSurvey(JSON.parse(JSON.stringify(example(name))))).toEqual(example(name));
});

test.each([
  ['sections.0.questions.0.levles', withQuestions([{ code: 'a', type: 'rating', text: '', levles: 3 }])],
  ['sections.0.questions.0.levels', withQuestions([{ code: 'a', type: 'rating', text: '', levels: 21 }])],
  ['sections.0.questions.0.type', withQuestions([{ code: 'a', type: 'stars', text: '' }])],
  ['sections.0.questions.0.code', withQuestions([choice('constructor')])],
  ['sections.0.questions.0.code', withQuestions([choice('_action')])],
  ['sections.0.questions.1.code', withQuestions([choice('a'), choice('a')])],
  [
    'sections.0.questions.0.choices.1.code',
    withQuestions([choice('a', { choices: many(2, () => ({ code: 'x', label: '' })) })]),
  ],
  ['settings.redirect', withQuestions([], { settings: { redirect: 'javascript:alert(1)' } })],
  ['settings.redirect', withQuestions([], { settings: { redirect: 'https://${host}/done' } })],
  ['branching.0.when.all.0.values', withRule({ all: [{ variable: 'a', op: 'anyOf' }] })],
  ['branching.0.when', withRule(nested(LIMITS.conditionDepth))],
  ['sections.0.questions', withQuestions(many(LIMITS.questions + 1, choice))],
  [
    'sections.0.questions.0.choices',
    withQuestions([choice('a', { choices: many(LIMITS.choices + 1, (code) => ({ code, label: '' })) })]),
  ],
  [
    'sections',
    withQuestions(many(31, (code) => ({ code, type: 'matrix', text: '', rows: labelled(200), columns: labelled(50) }))),
  ],
])('an error names %s', (path, input) => {
  expect(parseSurvey(input).errors.map((error) => error.path)).toEqual([path]);
});

test('a survey at the limits is accepted, and endless nesting is refused', () => {
  const long = choice('long', { choices: many(LIMITS.choices, (code) => ({ code, label: code })) });
  expect(parseSurvey(withQuestions([long, ...many(LIMITS.questions - 1, choice)])).ok).toBe(true);
  expect(parseSurvey(withRule(nested(100_000))).errors[0].message).toBe('This is nested too deeply.');
});

test('a survey is the same text after a second parse, so a fresh one never looks changed', () => {
  const once = JSON.stringify(toSurvey({ name: 'N', sections: [{ title: 'Without a code' }] }));
  expect(JSON.stringify(toSurvey(JSON.parse(once)))).toBe(once);
});
