import { localize, variablesAcross, type Survey } from '@canvass/survey';
import { withPipingInWords } from './piping-in-words';
import { Study, type Design } from './study';

export function designOf(versions: Map<number, Survey>): Design {
  const surveys = [...versions.values()];
  const variables = withPipingInWords(variablesAcross(surveys), surveys.at(-1)!).map((variable) => ({
    ...variable,
    column: variable.code,
  }));
  return { versions, survey: surveys.at(-1)!, variables };
}

const translated = new WeakMap<Design, Map<string, Design>>();

/** The study with its questions and choices in a language, if the survey has that translation. */
export function inLanguage(study: Study, language: string | undefined): Study {
  const { design } = study;
  if (!language || !Object.hasOwn(design.survey.translations, language)) return study;
  const known = translated.get(design) ?? new Map<string, Design>();
  translated.set(design, known);
  if (!known.has(language)) {
    const inTurn = [...design.versions].map(([number, survey]) => [number, localize(survey, language)] as const);
    known.set(language, { ...designOf(new Map(inTurn)), versions: design.versions });
  }
  return new Study(study.id, known.get(language)!, study.segments, study.flags);
}
