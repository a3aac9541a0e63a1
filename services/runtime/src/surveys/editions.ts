import { expandedQuestions, languagesOf, localize, questionsOf, toSurvey, type Survey } from '@canvass/survey';
import { LRUCache } from 'lru-cache';
import { service } from '../context';
import { countingOf, type Counting } from '../quotas/counting';
import { present, type Presentation } from '../render/presentation';
import { Previews, versionId, Versions, type Head } from './model';

/** One immutable form of a survey, a published version or a preview, with all that can be worked out ahead. */
export class Edition {
  readonly languages: string[];
  readonly counting: Counting;
  /** Whether anything in it is put in random order. */
  readonly shuffles: boolean;
  private readonly presentations = new Map<string, Presentation>();

  constructor(
    readonly surveyId: string,
    readonly version: number,
    readonly survey: Survey,
    /** The token of a preview, in which nothing is checked and nothing is stored. */
    readonly preview?: string,
  ) {
    this.languages = languagesOf(survey);
    this.counting = countingOf(survey);
    this.shuffles = [...survey.sections, ...questionsOf(survey)].some(
      (part) => part.shuffle || ('shuffleRows' in part && part.shuffleRows),
    );
  }

  /** The nearest language that the survey has: "de-CH" gets "de", and an unknown one the default. */
  languageFor(wanted = ''): string {
    if (this.languages.includes(wanted)) return wanted;
    const tag = wanted.toLowerCase().replace('_', '-');
    const base = (language: string) => language.split('-')[0];
    const exact = this.languages.find((language) => language.toLowerCase() === tag);
    return exact ?? this.languages.find((language) => base(language) === base(tag)) ?? this.survey.language;
  }

  in(wanted?: string): Presentation {
    const language = this.languageFor(wanted);
    let presentation = this.presentations.get(language);
    if (!presentation) this.presentations.set(language, (presentation = present(localize(this.survey, language))));
    return presentation;
  }
}

/** Editions are measured by the characters of their definitions. Compiled, they take some ten times as much. */
const CHARACTERS_PER_MEGABYTE = 100_000;
const OVERHEAD = 20_000;

type Loader = () => Promise<{ edition: Edition; size: number } | undefined>;

const editions = new LRUCache<string, Edition, Loader>({
  maxSize: Number.MAX_SAFE_INTEGER,
  ignoreFetchAbort: true,
  fetchMethod: async (_key, _stale, { context, options }) => {
    const loaded = await context();
    options.size = (loaded?.size ?? 0) + OVERHEAD;
    makeRoom(options.size);
    return loaded?.edition;
  },
});

/** The cap is a system setting, so it is applied here and not fixed in the cache. The newcomer always gets in. */
function makeRoom(size: number): void {
  const cap = service.settings.known.cacheMegabytes * CHARACTERS_PER_MEGABYTE;
  for (const key of [...editions.rkeys()]) {
    if (editions.calculatedSize + size <= cap) return;
    editions.delete(key);
  }
}

export async function editionOf(head: Head, version = head.version): Promise<Edition | undefined> {
  if (version < 1) return undefined;
  const id = versionId(head._id, version);
  const key = `${id}:${head.epoch ?? 0}`;
  const load: Loader = async () => {
    const { definition } = (await Versions.findById(id).lean()) ?? {};
    if (!definition) return undefined;
    return { edition: new Edition(head._id, version, toSurvey(JSON.parse(definition))), size: definition.length };
  };
  return editions.get(key) ?? editions.fetch(key, { context: load });
}

export async function previewEdition(token: string): Promise<Edition | undefined> {
  if (!(await Previews.exists({ _id: token, expires: { $gt: new Date() } }))) return undefined;
  const load: Loader = async () => {
    const preview = await Previews.findById(token).lean();
    if (!preview) return undefined;
    const whole = toSurvey(JSON.parse(preview.definition));
    const survey = preview.question ? withOnly(whole, preview.question) : whole;
    return { edition: new Edition(preview.surveyId, 0, survey, token), size: preview.definition.length };
  };
  return editions.fetch(`preview:${token}`, { context: load });
}

/** The survey cut down to one question, with no logic that could hide it. */
function withOnly(survey: Survey, code: string): Survey {
  const all = questionsOf(survey);
  const question = all.find((candidate) => candidate.code === code);
  const section = survey.sections.find((candidate) => question && candidate.questions.includes(question));
  if (!question || !section) return survey;
  const alone = { ...expandedQuestions(survey)[all.indexOf(question)]!, excluded: false, showIf: undefined };
  if ('carryForward' in alone) alone.carryForward = undefined;
  return {
    ...survey,
    sections: [{ ...section, text: undefined, textAfter: undefined, questions: [alone] }],
    branching: [],
    texts: { ...survey.texts, introduction: undefined },
    look: { ...survey.look, columns: 1, numbering: survey.look.numbering === 'custom' ? 'custom' : 'none' },
    settings: { ...survey.settings, introductionPage: false, saveAndReturn: false, redirect: undefined },
  };
}
