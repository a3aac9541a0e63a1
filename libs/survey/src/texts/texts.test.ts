import { expect, test } from 'vitest';
import {
  brokenTags,
  BUILT_IN_LANGUAGES,
  builtInLabels,
  ENGLISH_LABELS,
  LABEL_KEYS,
  labelsOf,
  listTexts,
  localize,
  markUpToDate,
  setText,
  setTexts,
  setTranslations,
  translationState,
} from '../index';
import { choice, example, surveyOf } from '../testing/scenario';

test('every text has a key of its own, by which it can be set', () => {
  const survey = example('every-type');
  const texts = listTexts(survey);
  expect(new Set(texts.map(({ key }) => key)).size).toBe(texts.length);
  const changed = setTexts(survey, Object.fromEntries(texts.map(({ key }) => [key, key])));
  expect(listTexts(changed).map(({ text }) => text)).toEqual(texts.map(({ key }) => key));
  expect(JSON.stringify(changed)).not.toMatch(/Ferry|The same line|Importance|Why\?|packed|Payment/);
});

test('a change of the original resets that one flag, until it is set up to date', () => {
  const original = surveyOf([[choice('a')]]);
  const translated = setTranslations(
    original,
    'de',
    Object.fromEntries(listTexts(original).map(({ key }) => [key, 'x'])),
  );
  expect(translationState(translated, 'de').upToDate).toBe(true);
  const changed = setText(translated, 'question.a.text', 'Really?');
  const stale = translationState(changed, 'de').texts.filter(({ status }) => status !== 'current');
  expect(stale).toMatchObject([{ key: 'question.a.text', status: 'outdated', translation: 'x' }]);
  expect(translationState(markUpToDate(changed, 'de'), 'de').upToDate).toBe(true);
});

test('what is not translated falls back, and a language without built-in texts can have them translated', () => {
  const survey = setTranslations(surveyOf([[choice('a')]]), 'cy', {
    'question.a.text': 'Beth?',
    'labels.next': 'Nesaf',
  });
  const welsh = localize(survey, 'cy');
  expect(welsh.sections[0].questions[0]).toMatchObject({ text: 'Beth?', choices: [{ label: 'YES' }, { label: 'NO' }] });
  expect(labelsOf(welsh)).toMatchObject({ next: 'Nesaf', back: 'Back' });
});

test.each(BUILT_IN_LANGUAGES)('"%s" has every built-in text, with its places for values', (language) => {
  const labels = builtInLabels(language);
  expect(LABEL_KEYS.filter((key) => !labels[key] || brokenTags(ENGLISH_LABELS[key], labels[key]).length)).toEqual([]);
});
