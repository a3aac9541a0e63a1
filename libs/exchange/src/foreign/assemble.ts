import {
  brokenTags,
  conditionSchema,
  LIMITS,
  listTexts,
  parseSurvey,
  questionSchema,
  setTexts,
  type QuestionInput,
  type Survey,
  type SurveyInput,
} from '@canvass/survey';
import { FileError } from '@canvass/tables';
import { decodeHTMLStrict } from 'entities';
import { languageTag } from './names';
import { asText, repaired, type Warn } from './repair';

export interface ForeignSurvey {
  survey: Survey;
  /** Everything that was dropped or approximated, each with the code of its question. */
  warnings: string[];
}

/** Reads the file as one language shows it. The codes are the same in every language. */
export type Build = (language: string, warn: Warn) => SurveyInput;

const MOST_WARNINGS = 2000;

export function refuseTooMany(questions: number): void {
  if (questions <= LIMITS.questions) return;
  throw new FileError('file-too-large', `The survey has ${questions} questions. The limit is ${LIMITS.questions}.`);
}

function fitting(question: QuestionInput, warn: Warn): QuestionInput {
  const issue = questionSchema.safeParse(question).error?.issues[0];
  if (!issue) return question;
  const reason = `${issue.path.join('.')}: ${issue.message}`;
  if (issue.path[0] === 'showIf') {
    warn(question.code, `Its logic does not fit (${reason}). The question is always shown.`);
    return fitting({ ...question, showIf: undefined }, warn);
  }
  warn(question.code, `It does not fit (${reason}). Only its text was kept.`);
  return asText({ code: question.code, text: question.text.slice(0, LIMITS.textLength) });
}

/** Other tools write "é" as "&eacute;", which a label, a report and a translator would show as it stands. */
function withPlainLetters(survey: Survey): Survey {
  const decoded = (text: string) =>
    text.replace(/&(?!(?:lt|gt|amp|quot);)[a-z]\w*;/gi, (entity) => decodeHTMLStrict(entity));
  return setTexts(survey, Object.fromEntries(listTexts(survey).map(({ key, text }) => [key, decoded(text)])));
}

function parsed(input: SurveyInput, warn: Warn): Survey {
  const fits = ({ name, when }: { name?: string; when: unknown }) =>
    conditionSchema.safeParse(when).success ||
    void warn(undefined, `The logic of "${name}" is too large. It was dropped.`);
  const result = parseSurvey({
    ...input,
    sections: input.sections?.map((section) => ({
      ...section,
      questions: section.questions?.map((one) => fitting(one, warn)),
    })),
    branching: input.branching?.filter(fits),
    quotas: input.quotas?.filter(fits),
  });
  if (result.ok) return withPlainLetters(result.survey);
  const { path, message } = result.errors[0]!;
  throw new FileError('file-unreadable', `The survey cannot be imported. ${path}: ${message}`);
}

/** The texts of another language that differ from the original's. */
function translationOf(survey: Survey, original: Survey, other: Survey, language: string, warn: Warn) {
  const before = new Map(listTexts(original).map(({ key, text }) => [key, text]));
  const translated = new Map(listTexts(other).map(({ key, text }) => [key, text]));
  const texts: Survey['translations'][string]['texts'] = {};
  for (const { key, text: source, question } of listTexts(survey)) {
    let text = translated.get(key);
    if (!text || text === before.get(key)) continue;
    for (const tag of brokenTags(source, before.get(key) ?? source)) text = text.replaceAll(tag, '…');
    if (!brokenTags(source, text).length) texts[key] = { text };
    else warn(question, `The "${language}" text pipes other answers than the original. It was dropped.`);
  }
  return { texts };
}

/** Builds a survey that can be published from another tool's file. The first language is its own. */
export function assemble(build: Build, [own = 'en', ...others]: string[]): ForeignSurvey {
  const warnings = new Set<string>();
  const warn: Warn = (question, message) => warnings.add(question ? `${question}: ${message}` : message);
  if (others.length > LIMITS.languages)
    throw new FileError('file-too-large', `The limit is ${LIMITS.languages} languages.`);
  if (!languageTag(own)) warn(undefined, `The language "${own}" is not known. The survey is marked as English.`);

  const original = parsed({ ...build(own, warn), language: languageTag(own) ?? 'en' }, warn);
  const survey = repaired(structuredClone(original), warn);
  for (const name of new Set(others)) {
    const tag = languageTag(name);
    if (!tag) warn(undefined, `The language "${name}" is not known. Its translation was dropped.`);
    if (!tag || tag === survey.language) continue;
    const silently = () => {};
    survey.translations[tag] = translationOf(survey, original, parsed(build(name, silently), silently), tag, warn);
  }
  const rest = warnings.size > MOST_WARNINGS ? [`There are ${warnings.size - MOST_WARNINGS} more warnings.`] : [];
  return { survey, warnings: [...[...warnings].slice(0, MOST_WARNINGS), ...rest] };
}
