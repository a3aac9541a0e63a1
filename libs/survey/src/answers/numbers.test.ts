import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDate } from './dates';
import { readNumber, writeNumber } from './numbers';

test.each([
  ['7,5', 'da', 7.5],
  ['7.5', 'da', 7.5],
  ['7,5', 'en', 7.5],
  ['1 234,5', 'fr', 1234.5],
  ['1.234,5', 'en', 1234.5],
  ['1,234.5', 'de', 1234.5],
  ["1'234.5", 'de-CH', 1234.5],
  ['1,234,567', 'en', 1234567],
  ['12,34,567', 'hi', 1234567],
  ['1.234', 'en', 1.234],
  ['1,234', 'da', 1.234],
  ['0,125', 'en', 0.125],
  ['.5', 'en', 0.5],
  ['−3', 'en', -3],
  ['-0', 'en', 0],
  ['007', 'en', 7],
  ['٤٢٫٥', 'ar', 42.5],
  ['۱۲', 'fa', 12],
  ['४२', 'hi', 42],
  ['１２．５', 'ja', 12.5],
])('%s in %s is %d', (typed, language, value) => {
  expect(readNumber(typed, language)).toEqual({ value });
});

test.each([
  '',
  '.',
  '-',
  'abc',
  '1 2',
  '1,2,3',
  '1.2.3',
  '1e3',
  '0x10',
  '12 kg',
  '1,23.4,5',
  '--1',
  'Infinity',
  '9'.repeat(17),
])('"%s" is no number', (typed) => expect(readNumber(typed, 'en')).toBeUndefined());

test('what can be read two ways is asked again, unless only a whole number fits', () => {
  expect(readNumber('1,234', 'en')).toEqual({ ambiguous: [1234, 1.234] });
  expect(readNumber('1.234', 'de')).toEqual({ ambiguous: [1234, 1.234] });
  expect(readNumber('1,000', 'en', true)).toEqual({ value: 1000 });
  expect(readNumber('1.000', 'en', true)).toEqual({ ambiguous: [1000, 1] });
});

test('a number that is shown again is read back the same', () => {
  const number = fc.tuple(fc.integer(), fc.nat(9)).map(([digits, places]) => Number(`${digits}e-${places}`));
  const property = fc.property(number, fc.constantFrom('en', 'da', 'ar', 'fr'), (value, language) => {
    expect(readNumber(writeNumber(value, language), language)).toEqual({ value });
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test.each([
  ['2025-03-01', '2025-03-01'],
  ['2025/3/1', '2025-03-01'],
  ['1.3.2025', '2025-03-01'],
  ['25/12/2025', '2025-12-25'],
  ['12/25/2025', '2025-12-25'],
  ['2024-02-29', '2024-02-29'],
  ['2025-02-29', undefined],
  ['01/03/2025', undefined],
  ['1.3.25', undefined],
])('the date %s is %s', (typed, date) => expect(readDate(typed)).toBe(date));
