import { expect, test } from 'vitest';
import { diffSurveys, refusedChanges, variablesAcross } from '../index';
import { choice, example, items, surveyOf } from '../testing/scenario';

const one = (question) => surveyOf([[choice('first'), question].filter(Boolean)]);
const colour = (...pairs) => choice('colour', { choices: pairs.map(([code, label]) => ({ code, label })) });
const rating = (levels) => ({ code: 'r', type: 'rating', text: 'R', levels });

test('an unchanged survey has no differences', () => {
  expect(diffSurveys(example('every-type'), example('every-type'))).toEqual([]);
});

test('a new question, a corrected label and a removed choice are each told once, and allowed', () => {
  const before = one(colour(['g', 'Gren'], ['r', 'Red']));
  const after = surveyOf([[choice('first'), choice('added'), colour(['g', 'Green'])]]);
  const changes = diffSurveys(before, after).map(({ kind, question, refused }) => [kind, question, refused]);
  expect(changes).toEqual([
    ['question-added', 'added', false],
    ['choice-removed', 'colour', false],
    ['text-changed', 'colour', false],
  ]);
  expect(variablesAcross([before, after]).at(-1).choices).toEqual([
    { code: 'g', label: 'Green' },
    { code: 'r', label: 'Red' },
  ]);
});

test('changes of options, order and settings are told', () => {
  const before = surveyOf([[choice('a'), choice('b')]]);
  const after = surveyOf([[choice('b'), choice('a', { required: true })]], { settings: { backButton: true } });
  expect(diffSurveys(before, after).map(({ kind }) => kind)).toEqual([
    'question-changed',
    'order-changed',
    'settings-changed',
  ]);
});

test.each([
  ['another type', [choice('q')], { code: 'q', type: 'text', text: 'q?' }],
  ['single to multiple', [choice('q')], choice('q', { multiple: true })],
  ['another length of scale', [rating(5)], rating(7)],
  ['swapped labels', [colour(['g', 'Green'], ['r', 'Red'])], colour(['g', 'Red'], ['r', 'Green'])],
  [
    "a removed choice's code",
    [colour(['g', 'Green'], ['r', 'Red']), colour(['g', 'Green'])],
    colour(['g', 'Green'], ['r', 'Rose']),
  ],
  ["a removed question's code", [choice('q'), undefined], choice('q', { text: 'Something new?' })],
])('%s is refused', (_name, history, question) => {
  expect(refusedChanges(history.map(one), one(question))).toMatchObject([{ question: question.code, refused: true }]);
});

test.each([
  ['a choice as a dropdown', [choice('q')], choice('q', { type: 'dropdown' })],
  ['choices in another order', [choice('q')], choice('q', { choices: items('no', 'yes') })],
  ['a restored question', [choice('q'), undefined], choice('q')],
])('%s is allowed', (_name, history, question) => {
  expect(refusedChanges(history.map(one), one(question))).toEqual([]);
});
