import { expect, test } from 'vitest';
import { checkDesign } from '../index';
import { choice, example, is, items, surveyOf } from '../testing/scenario';

const [a, b] = [choice('a'), choice('b')];
const age = { code: 'age', type: 'numeric', text: 'Age', integer: true, min: 0, max: 120 };
const compare = (op, value) => ({ variable: 'age', op, value });
const hiding = (when, target = 'b') => ({ branching: [{ when, effect: 'exclude', questions: [target] }] });
const matrix = (more) => ({
  code: 'm',
  type: 'matrix',
  text: 'M',
  rows: items('r', 's'),
  columns: items('x', 'y'),
  ...more,
});

test.each(['benchmark', 'logic', 'every-type'])('the %s example is sound', (name) => {
  expect(checkDesign(example(name))).toEqual([]);
});

test.each([
  ['looks-forward', 'a', surveyOf([[a], [b]], hiding(is('b', 'yes'), 'a'))],
  ['looks-forward', 'b', surveyOf([[a], [b]], hiding(is('b', 'yes')))],
  ['unknown-choice', 'a', surveyOf([[a], [b]], hiding(is('a', 'maybe')))],
  ['unknown-variable', 'b', surveyOf([[a], [b]], hiding(is('gone', 'yes')))],
  ['unknown-question', undefined, surveyOf([[a]], hiding(is('a', 'yes')))],
  ['never-included', 'b', surveyOf([[a], [{ ...b, excluded: true }]])],
  ['never-holds', 'b', surveyOf([[a], [b]], hiding({ all: [is('a', 'yes'), is('a', 'no')] }))],
  ['never-holds', 'b', surveyOf([[a], [b]], hiding({ variable: 'a', op: 'allOf', values: ['yes', 'no'] }))],
  ['never-holds', 'b', surveyOf([[age], [b]], hiding(compare('gt', 120)))],
  ['never-holds', 'b', surveyOf([[age], [b]], hiding({ all: [compare('gt', 17), compare('lt', 18)] }))],
  ['pipe-before-source', 'b', surveyOf([[a, { ...b, text: 'Why ${a}?' }]])],
  ['unknown-pipe', 'a', surveyOf([[{ ...a, text: '${nothing}' }]])],
  ['unused-in-text', 'a', surveyOf([[{ ...a, inText: [{ type: 'text', name: 'x' }] }]])],
  ['unknown-in-text', 'a', surveyOf([[{ ...a, text: '<p>&lt;&lt;#x#&gt;&gt;</p>' }]])],
  ['empty-text', 'a', surveyOf([[{ ...a, text: '<p> </p>' }]])],
  ['bad-bounds', 'age', surveyOf([[{ ...age, min: 200 }]])],
  ['bad-pattern', 't', surveyOf([[{ code: 't', type: 'text', text: 'T', pattern: '(a)\\1' }]])],
  ['bad-carry-forward', 'b', surveyOf([[a, { ...b, carryForward: { from: 'a' } }]])],
  ['duplicate-variable', 'a_other', surveyOf([[{ ...a, other: true }, choice('a_other')]])],
  ['groups-overlap', 'm', surveyOf([[matrix({ groups: [{ type: 'rating' }, { type: 'custom', rows: ['s'] }] })]])],
  ['bad-cell', 'm', surveyOf([[matrix({ cells: [{ type: 'radio', row: 'r', column: 'x' }] })]])],
  [
    'translation-tags',
    'a',
    surveyOf([[{ ...a, text: '${opdata_x}?' }]], {
      translations: { de: { texts: { 'question.a.text': { text: 'Was?' } } } },
    }),
  ],
  ['no-password', undefined, surveyOf([[a]], { settings: { access: 'password' } })],
  ['no-survey-tag', undefined, surveyOf([[a]], { look: { template: '<body></body>' } })],
])('%s points at %s', (code, question, survey) => {
  const errors = checkDesign(survey).filter(({ severity }) => severity === 'error');
  expect(errors.map((error) => [error.code, error.question])).toEqual([[code, question]]);
});

test('conditions that can hold are let through', () => {
  const between = { all: [compare('gt', 17), compare('lt', 18)] };
  expect(checkDesign(surveyOf([[{ ...age, integer: false }], [b]], hiding(between)))).toEqual([]);
  expect(
    checkDesign(surveyOf([[{ ...a, multiple: true }, b]], hiding({ all: [is('a', 'yes'), is('a', 'no')] }))),
  ).toEqual([]);
});
