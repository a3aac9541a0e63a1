import { toSurvey } from '@canvass/survey';
import { expect, test } from 'vitest';
import { joinSection, moveQuestion, removeQuestion, splitSection, stepQuestion } from './structure';

const surveyOf = (...sections) =>
  toSurvey({
    name: 'S',
    sections: sections.map((codes) => ({ questions: [...codes].map((code) => ({ code, type: 'text', text: code })) })),
  });
const outline = (survey) => survey.sections.map(({ questions }) => questions.map(({ code }) => code).join(''));

test.each([
  ['a', 1, ['ba', 'c']],
  ['b', 1, ['a', 'bc']],
  ['c', -1, ['abc', '']],
  ['a', -1, ['ab', 'c']],
  ['c', 1, ['ab', 'c']],
])('stepping %s by %i', (code, by, expected) => {
  const survey = surveyOf('ab', 'c');
  stepQuestion(survey, code, by);
  expect(outline(survey)).toEqual(expected);
});

test('a question moves after any other, or to the start', () => {
  const survey = surveyOf('ab', 'cd');
  moveQuestion(survey, 'a', 'c');
  moveQuestion(survey, 'd');
  expect(outline(survey)).toEqual(['db', 'ca']);
});

test('splitting and joining a section loses no question and no text', () => {
  const survey = surveyOf('abc');
  survey.sections[0].textAfter = 'End';
  splitSection(survey, 'b');
  expect(outline(survey)).toEqual(['a', 'bc']);
  survey.sections[1].text = 'Middle';
  joinSection(survey, 1);
  expect(survey.sections).toMatchObject([
    { textAfter: 'End', questions: [{ code: 'a' }, { textBefore: 'Middle' }, { code: 'c' }] },
  ]);
});

test('removing a question keeps the text before it and takes it out of the rules', () => {
  const survey = surveyOf('abc');
  const when = { variable: 'a', op: 'answered' };
  survey.sections[0].questions[1].textBefore = 'Note';
  survey.branching = [['b'], ['b', 'c']].map((questions) => ({ name: '', when, effect: 'exclude', questions }));
  removeQuestion(survey, 'b');
  expect(survey.sections[0].questions[1]).toMatchObject({ code: 'c', textBefore: 'Note' });
  expect(survey.branching.map(({ questions }) => questions)).toEqual([['c']]);
});
