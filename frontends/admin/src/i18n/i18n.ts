import { mergeMessages, type Messages } from '@canvass/ui/i18n/merge-messages';
import { createI18n } from 'vue-i18n';
import en from './en';

const builtIn: Record<string, () => Promise<Messages>> = {
  en: async () => en,
  de: async () => (await import('./de')).default,
};
const added = Object.fromEntries(
  Object.entries(import.meta.glob<Messages>('../locales/*.json', { import: 'default' })).map(([path, load]) => [
    path.replace(/^.*\/|\.json$/g, ''),
    load,
  ]),
);

/** The tags of the languages that the admin speaks. */
export const languages = Object.keys({ ...builtIn, ...added });

export const i18n = createI18n<[Messages], string, false>({
  legacy: false,
  locale: 'en',
  fallbackLocale: 'en',
  messages: { en },
});

export async function setLanguage(wanted: string) {
  const language = [wanted, wanted.split('-')[0]].find((tag) => tag && languages.includes(tag)) ?? 'en';
  const trees = await Promise.all([builtIn[language]?.() ?? {}, added[language]?.() ?? {}]);
  i18n.global.setLocaleMessage(language, mergeMessages(trees));
  i18n.global.locale.value = language;
  document.documentElement.lang = language;
}
