import { GERMAN } from './de';
import { LABEL_GROUPS } from './en';

const { titles, general, frequencies, statistics, notes } = LABEL_GROUPS;
const ENGLISH = { ...titles, ...general, ...frequencies, ...statistics, ...notes };

export { LABEL_GROUPS };
export type Labels = typeof ENGLISH;
export type LabelKey = keyof Labels;
export const LABEL_KEYS = Object.keys(ENGLISH) as LabelKey[];

/** The built-in labels of a language, or the English ones. */
export const labelsIn = (language: string): Labels => (language.split('-')[0] === 'de' ? GERMAN : ENGLISH);

export const fillLabel = (label: string, values: Record<string, string | number>) =>
  label.replace(/\{(\w+)\}/g, (whole, name: string) => (Object.hasOwn(values, name) ? String(values[name]) : whole));
