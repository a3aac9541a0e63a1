import type { Choice } from '@canvass/survey';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
// Regions that Intl names though they are unions, placeholders or parts of another entry.
const NOT_COUNTRIES = new Set('AC CP CQ DG EA EU EZ IC QO TA UN XA XB ZZ'.split(' '));

const isCurrent = (tag: string) => Intl.getCanonicalLocales(tag)[0] === tag;

const LISTS = {
  countries: {
    type: 'region',
    codes: () =>
      PAIRS.map((pair) => pair.toUpperCase()).filter((code) => !NOT_COUNTRIES.has(code) && isCurrent(`und-${code}`)),
  },
  languages: { type: 'language', codes: () => [...PAIRS, 'fil', 'yue'].filter(isCurrent) },
} as const;

export const BUILT_IN_LISTS = Object.keys(LISTS) as (keyof typeof LISTS)[];

/** ISO codes with their names in a language, in that language's alphabetical order. */
export function builtInChoices(list: keyof typeof LISTS, wanted: string): Choice[] {
  const language = wanted.split('-')[0]!;
  const { type, codes } = LISTS[list];
  const [names, english] = [language, 'en'].map(
    (locale) => new Intl.DisplayNames([locale, 'en'], { type, fallback: 'none' }),
  );
  const { compare } = new Intl.Collator(language);
  return codes()
    .map((code) => ({ code, label: names!.of(code) ?? english!.of(code) ?? '' }))
    .filter(({ label }) => label)
    .sort((a, b) => compare(a.label, b.label));
}
