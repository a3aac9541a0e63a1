import { edited } from '../editing/copy';
import type { Survey } from '../format/survey';
import { textSlots, type SurveyText } from './slots';

export const listTexts = (survey: Survey): SurveyText[] => [...textSlots(survey)].map(({ set: _set, ...text }) => text);

/** Gives a copy with the texts changed, by key. */
export const setTexts = (survey: Survey, texts: Record<string, string>): Survey =>
  edited(survey, (copy) => {
    for (const slot of textSlots(copy)) if (Object.hasOwn(texts, slot.key)) slot.set(texts[slot.key]!);
  });

export const setText = (survey: Survey, key: string, text: string) => setTexts(survey, { [key]: text });
