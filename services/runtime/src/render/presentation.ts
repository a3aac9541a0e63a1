import {
  directionOf,
  LABEL_GROUPS,
  labelsOf,
  planOf,
  type Field,
  type LabelKey,
  type Labels,
  type Plan,
  type Survey,
} from '@canvass/survey';
import { dataBlock, styleBlock, type Html } from './html';
import { cleanRichText, splitTemplate } from './rich-text';
import { themeCss } from './themes';

/** One edition in one language, with the pieces of HTML that are the same for every respondent. */
export interface Presentation {
  survey: Survey;
  plan: Plan;
  labels: Labels;
  /** The language as a tag that `Intl` accepts. */
  locale: string;
  direction: 'ltr' | 'rtl';
  styles: Html[];
  template: [before: string, after: string];
  pages: { uploads: Field[] }[];
  /** The labels that the page's script needs. */
  scriptLabels: Html;
  /** Cleans an author's HTML, each text once. */
  clean(html: string): string;
  /** Renders a piece the first time that it is asked for. */
  once<T>(key: string, render: () => T): T;
}

const SCRIPT_LABELS = [
  ...Object.keys(LABEL_GROUPS.validation),
  'uploadTooBig',
  'clear',
  'total',
  'retry',
] as LabelKey[];

function localeOf(language: string): string {
  try {
    return new Intl.Locale(language).baseName;
  } catch {
    return language.split('-')[0]!;
  }
}

export function present(survey: Survey): Presentation {
  const plan = planOf(survey);
  const labels = labelsOf(survey);
  const pieces = new Map<string, unknown>();
  const once = <T>(key: string, render: () => T): T => {
    if (!pieces.has(key)) pieces.set(key, render());
    return pieces.get(key) as T;
  };
  const cleaned = new Map<string, string>();
  return {
    survey,
    plan,
    labels,
    locale: localeOf(survey.language),
    direction: directionOf(survey.language),
    styles: [styleBlock(themeCss(survey.look)), ...(survey.look.css ? [styleBlock(survey.look.css)] : [])],
    template: splitTemplate(survey.look.template),
    pages: plan.pages.map(({ questions }) => ({
      uploads: questions.flatMap(({ fields }) => fields.filter(({ role }) => role === 'upload')),
    })),
    scriptLabels: dataBlock('cv-labels', JSON.stringify(labels, SCRIPT_LABELS)),
    clean: (html) => cleaned.get(html) ?? cleaned.set(html, cleanRichText(html)).get(html)!,
    once,
  };
}
