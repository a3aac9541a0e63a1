import type { Survey } from '../format/survey';
import { ENGLISH_LABELS, LABEL_KEYS, type Labels } from './en';
import { builtInLanguageFor, type BuiltInLanguage } from './languages';
import ar from './model-translated/ar.json';
import da from './model-translated/da.json';
import de from './model-translated/de.json';
import es from './model-translated/es.json';
import fr from './model-translated/fr.json';
import it from './model-translated/it.json';
import ja from './model-translated/ja.json';
import nb from './model-translated/nb.json';
import nl from './model-translated/nl.json';
import pt from './model-translated/pt.json';
import zh from './model-translated/zh.json';

const BUILT_IN: Record<BuiltInLanguage, Labels> = { en: ENGLISH_LABELS, ar, da, de, es, fr, it, ja, nb, nl, pt, zh };

export const builtInLabels = (language: string): Labels => BUILT_IN[builtInLanguageFor(language) ?? 'en'];

/** The built-in texts of a survey's language, with the author's own in their place. */
export function labelsOf(survey: Survey): Labels {
  const builtIn = builtInLabels(survey.language);
  return Object.fromEntries(LABEL_KEYS.map((key) => [key, survey.labels[key] || builtIn[key]])) as Labels;
}
