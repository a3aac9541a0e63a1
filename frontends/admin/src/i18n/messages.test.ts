import { createI18n } from 'vue-i18n';
import { expect, test } from 'vitest';
import de from './de';
import en from './en';

const flatten = (tree, prefix = '') =>
  Object.entries(tree).flatMap(([key, value]) =>
    typeof value === 'string' ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  );
const english = new Map(flatten(en));
const german = new Map(flatten(de));

test('English and German have the same keys', () => {
  expect([...english.keys()].filter((key) => !german.has(key))).toEqual([]);
  expect([...german.keys()].filter((key) => !english.has(key))).toEqual([]);
});

test('a translation keeps the placeholders of its original', () => {
  const placeholders = (text = '') => [...new Set(text.match(/\{\w+\}/g))].sort().join();
  expect([...english.keys()].filter((key) => placeholders(english.get(key)) !== placeholders(german.get(key)))).toEqual(
    [],
  );
});

test.each(['en', 'de'])('every %s message compiles', (locale) => {
  const { t } = createI18n({ legacy: false, locale, messages: { en, de }, warnHtmlMessage: false }).global;
  for (const key of english.keys()) expect(() => t(key), key).not.toThrow();
});

test('every key that a screen names has a message', () => {
  const sources = import.meta.glob(['../**/*.vue', '../../../ui/src/**/*.vue'], {
    eager: true,
    query: '?raw',
    import: 'default',
  });
  const named = Object.values(sources).flatMap((source) =>
    [...source.matchAll(/\bt\(\s*'([\w.-]+)'\s*[,)]/g)].map((match) => match[1]),
  );
  expect(named.filter((key) => !english.has(key))).toEqual([]);
});

test('no two features give one key different words', () => {
  const files = Object.values(import.meta.glob('../**/messages.en.json', { eager: true, import: 'default' }));
  expect(files.flatMap((file) => flatten(file)).filter(([key, text]) => english.get(key) !== text)).toEqual([]);
});
