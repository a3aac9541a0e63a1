import { toSurvey, variablesOf } from '@canvass/survey';
import { expect, test } from 'vitest';
import { withPipingInWords } from './piping-in-words';

test('a piping tag is reported as its fixed value or as what it stood for', () => {
  const survey = toSurvey({
    name: 'Staff',
    piping: [{ source: 'fixed', name: 'brand', value: 'Acme' }],
    sections: [
      { questions: [{ code: 'site', type: 'text', text: 'Your site' }] },
      {
        questions: [
          {
            code: 'q',
            type: 'choice',
            text: 'Is ${brand} good at ${site}?',
            choices: [{ code: 'a', label: 'In ${invitee.unit}' }],
          },
        ],
      },
    ],
  });
  expect(withPipingInWords(variablesOf(survey), survey)[1]).toMatchObject({
    label: 'Is Acme good at [Your site]?',
    choices: [{ label: 'In [unit]' }],
  });
});
