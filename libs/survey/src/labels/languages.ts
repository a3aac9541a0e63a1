/** The languages that have built-in texts. All but English are model-translated. */
export const BUILT_IN_LANGUAGES = ['en', 'ar', 'da', 'de', 'es', 'fr', 'it', 'ja', 'nb', 'nl', 'pt', 'zh'] as const;

export type BuiltInLanguage = (typeof BUILT_IN_LANGUAGES)[number];

const baseOf = (language: string) => language.split('-')[0]!.replace(/^no$/, 'nb');

export const builtInLanguageFor = (language: string) => BUILT_IN_LANGUAGES.find((known) => known === baseOf(language));

export const hasBuiltInLabels = (language: string) => builtInLanguageFor(language) !== undefined;

const RIGHT_TO_LEFT = ['ar', 'ckb', 'dv', 'fa', 'he', 'ps', 'sd', 'ug', 'ur', 'yi'];

export const directionOf = (language: string) => (RIGHT_TO_LEFT.includes(baseOf(language)) ? 'rtl' : 'ltr');
