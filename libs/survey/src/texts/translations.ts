import { edited } from '../editing/copy';
import type { Survey } from '../format/survey';
import { pipeTagsIn } from '../interview/piping';
import { hashText } from '../interview/random';
import { ENGLISH_LABELS, LABEL_KEYS } from '../labels/en';
import { hasBuiltInLabels } from '../labels/languages';
import { inTextTagsIn } from '../variables/plain-text';
import { textSlots, type SurveyText } from './slots';
import { listTexts } from './texts';

export interface TranslatedText extends SurveyText {
  translation: string;
  status: 'missing' | 'outdated' | 'current';
  /** In-text and piping tags that are in only one of the original and the translation. */
  brokenTags: string[];
}

export const fingerprint = (text: string) => hashText(text).toString(36) + text.length.toString(36);

const tagsIn = (text: string) => [
  ...inTextTagsIn(text).map((name) => `<<#${name}#>>`),
  ...pipeTagsIn(text).map((name) => `\${${name}}`),
  ...(text.match(/\{\d\}/g) ?? []),
];

export function brokenTags(original: string, translation: string): string[] {
  const [wanted, found] = [tagsIn(original), tagsIn(translation)];
  const oneSided = [...wanted, ...found].filter((tag) => !wanted.includes(tag) || !found.includes(tag));
  return [...new Set(oneSided)];
}

/** The survey's own texts, and for a language that has no built-in texts, those too. */
function textsToTranslate(survey: Survey, language: string): SurveyText[] {
  const builtIn = hasBuiltInLabels(language) ? [] : LABEL_KEYS.filter((key) => !survey.labels[key]);
  const asText = (key: (typeof builtIn)[number]) => ({ key: `labels.${key}`, text: ENGLISH_LABELS[key], rich: false });
  return [...listTexts(survey), ...builtIn.map(asText).map((text) => ({ ...text, path: text.key }))];
}

/** Each text beside its translation. One with no fingerprint, as from an import, counts as current. */
export function translationState(survey: Survey, language: string) {
  const translated = survey.translations[language]?.texts ?? {};
  const texts = textsToTranslate(survey, language).map((original): TranslatedText => {
    const { text = '', source } = translated[original.key] ?? {};
    const status = !text ? 'missing' : source && source !== fingerprint(original.text) ? 'outdated' : 'current';
    return { ...original, translation: text, status, brokenTags: text ? brokenTags(original.text, text) : [] };
  });
  const count = (status: TranslatedText['status']) => texts.filter((text) => text.status === status).length;
  const [missing, outdated] = [count('missing'), count('outdated')];
  return { texts, total: texts.length, missing, outdated, upToDate: missing + outdated === 0 };
}

/** Gives a copy with these translations set and up to date. An empty one is removed; an unknown key is ignored. */
export const setTranslations = (survey: Survey, language: string, texts: Record<string, string>): Survey =>
  edited(survey, (copy) => {
    const translation = (copy.translations[language] ??= { texts: {} });
    for (const { key, text } of textsToTranslate(copy, language)) {
      if (!Object.hasOwn(texts, key)) continue;
      if (texts[key]?.trim()) translation.texts[key] = { text: texts[key], source: fingerprint(text) };
      else delete translation.texts[key];
    }
  });

export const setTranslation = (survey: Survey, language: string, key: string, text: string) =>
  setTranslations(survey, language, { [key]: text });

/** Declares translations up to date as they stand: those with the given keys, or all. */
export function markUpToDate(survey: Survey, language: string, keys?: string[]): Survey {
  const entries = Object.entries(survey.translations[language]?.texts ?? {});
  const chosen = entries.filter(([key]) => keys?.includes(key) ?? true);
  return setTranslations(survey, language, Object.fromEntries(chosen.map(([key, { text }]) => [key, text])));
}

/** The survey as a respondent of this language sees it. What is not translated stays in the default language. */
export function localize(survey: Survey, language: string): Survey {
  const translation = survey.translations[language];
  if (!translation || language === survey.language) return survey;
  return edited<Survey>({ ...survey, translations: {} }, (copy) => {
    // A button's built-in text in the right language serves better than the author's wording in the wrong one.
    if (hasBuiltInLabels(language)) copy.labels = {};
    for (const slot of textSlots(copy)) slot.set(translation.texts[slot.key]?.text || slot.text);
    for (const key of LABEL_KEYS) copy.labels[key] = translation.texts[`labels.${key}`]?.text || copy.labels[key];
    copy.language = language;
    copy.look.css = translation.css || copy.look.css;
  });
}
