import { expect, test } from 'vitest';
import { merge, MergeConflict } from './merge';

const survey = (...questions) => ({ name: 'Staff', sections: [{ code: 's1', questions }] });
const [a, b, c] = ['a', 'b', 'c'].map((code) => ({ code, text: code }));
const reworded = (question, text = 'new') => ({ ...question, text });

test('edits of different questions are both kept', () => {
  expect(merge(survey(a, b), survey(reworded(a), b), survey(a, reworded(b)))).toEqual(survey(reworded(a), reworded(b)));
});

test('an edit survives the other side adding and reordering', () => {
  expect(merge(survey(a, b), survey(reworded(a), b), survey(c, b, a))).toEqual(survey(c, b, reworded(a)));
});

test('a removal by one side is kept', () => {
  expect(merge(survey(a, b), survey(b), survey(a, reworded(b)))).toEqual(survey(reworded(b)));
});

test.each([
  ['both reword one question', survey(reworded(a, 'x'), b), survey(reworded(a, 'y'), b)],
  ['one removes what the other edits', survey(b), survey(reworded(a), b)],
  ['both add a different question under one code', survey(a, b, c), survey(a, b, reworded(c))],
])('it is a conflict when %s', (_name, mine, theirs) => {
  expect(() => merge(survey(a, b), mine, theirs)).toThrow(MergeConflict);
});
