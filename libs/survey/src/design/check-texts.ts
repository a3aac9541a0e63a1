import { isContextVariable } from '../conditions/condition';
import { pipeTagsIn, variableOfPipe } from '../interview/piping';
import type { Plan } from '../interview/plan';
import type { SurveyText } from '../texts/slots';
import { listTexts } from '../texts/texts';
import { translationState } from '../texts/translations';
import { error, warning, type Finding } from './finding';

export function* checkPiping(plan: Plan): Generator<Finding> {
  const { survey } = plan;
  const pipes = new Map(survey.piping.map((pipe) => [pipe.name, pipe]));
  const pageOfSection = new Map(plan.pages.flatMap((page, index) => page.sections.map(({ code }) => [code, index])));
  const pageOf = ({ section, key }: Partial<SurveyText>) =>
    section ? (pageOfSection.get(section) ?? 0) : key === 'texts.introduction' ? 0 : Infinity;
  const redirects = [
    { path: 'settings.redirect', text: survey.settings.redirect ?? '' },
    { path: 'settings.screenOutRedirect', text: survey.settings.screenOutRedirect ?? '' },
    ...survey.quotas.map((quota, index) => ({ path: `quotas.${index}.redirect`, text: quota.redirect ?? '' })),
  ];
  const texts: (Partial<SurveyText> & { path: string; text: string })[] = [...listTexts(survey), ...redirects];
  for (const text of texts) {
    for (const name of new Set(pipeTagsIn(text.text))) {
      const pipe = pipes.get(name);
      const code = pipe ? variableOfPipe(pipe) : name;
      if (code === undefined || isContextVariable(code)) continue;
      const source = plan.variables.get(code)?.planned;
      if (!source) {
        yield error(
          'unknown-pipe',
          text.path,
          `\${${name}} has no source: "${code}" does not exist.`,
          text.question,
          name,
        );
      } else if (source.page >= pageOf(text)) {
        const message = `\${${name}} is used before "${code}" is answered. Put a page break between them.`;
        yield error('pipe-before-source', text.path, message, text.question, name);
      }
    }
  }
}

export function* checkTranslations({ survey }: Plan): Generator<Finding> {
  for (const language of Object.keys(survey.translations)) {
    const path = `translations.${language}`;
    if (language === survey.language) {
      yield warning('own-language', path, `"${language}" is the survey's own language, so its translation is unused.`);
      continue;
    }
    const { texts, missing, outdated, upToDate } = translationState(survey, language);
    for (const { key, brokenTags, question } of texts.filter((text) => text.brokenTags.length > 0)) {
      const message = `The ${nameOf(language)} translation of ${key} differs from the original in ${brokenTags.join(', ')}.`;
      yield error('translation-tags', path, message, question, brokenTags.join(', '));
    }
    if (!upToDate) {
      const message = `The ${nameOf(language)} translation has ${missing} missing and ${outdated} outdated texts.`;
      yield warning('translation-outdated', path, message);
    }
  }
}

function nameOf(language: string): string {
  try {
    return new Intl.DisplayNames('en', { type: 'language' }).of(language) ?? language;
  } catch {
    return language;
  }
}
