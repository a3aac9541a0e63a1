import { toSurvey, variablesOf } from '@canvass/survey';
import { expect, test } from 'vitest';
import { pipeableIn } from './pipeable';

const section = (code: string, pageBreak: boolean) => ({
  code,
  pageBreak,
  questions: [{ code: `${code}1`, type: 'text', text: code }],
});
const survey = toSurvey({
  name: 'Two pages',
  sections: [section('a', false), section('b', false), section('c', true), section('d', false)],
});

test.each([
  ['b', []],
  ['c', ['a1', 'b1']],
  ['d', ['a1', 'b1']],
  [undefined, ['a1', 'b1', 'c1', 'd1']],
])('section %s can pipe %j', (code, expected) => {
  expect(pipeableIn(survey, variablesOf(survey), code).map((variable) => variable.code)).toEqual(expected);
});
