import {
  carryForwardOf,
  checkDesign,
  fieldsOf,
  pipeTagsIn,
  listTexts,
  PIPE_TAG,
  questionSchema,
  setTexts,
  type Finding,
  type Question,
  type Survey,
} from '@canvass/survey';
import { HIDDEN } from './logic';

export type Warn = (question: string | undefined, message: string) => void;

const MOST_ROUNDS = 8;
const BOUNDS = ['min', 'max', 'minLength', 'maxLength', 'minSelected', 'maxSelected', 'pattern'];

/** What is left of a question that cannot be asked: its text. */
export const asText = ({ code, text, showIf }: Pick<Question, 'code' | 'text' | 'showIf'>): Question =>
  questionSchema.parse({ type: 'none', code, text, showIf });

function without<T>(value: T, keys: string[]): T {
  return JSON.parse(JSON.stringify(value, (key, inner: unknown) => (keys.includes(key) ? undefined : inner))) as T;
}

/** The question without the fault, and what was done to it. */
function mended(question: Question, { code, path }: Finding): [Question, string] {
  if (path.endsWith('showIf')) {
    return code === 'never-holds'
      ? [{ ...question, showIf: HIDDEN }, 'The question is hidden.']
      : [{ ...question, showIf: undefined }, 'The question is always shown.'];
  }
  if (code === 'empty-text') return [{ ...question, text: question.code }, 'It shows its code.'];
  if (code === 'bad-carry-forward') return [without(question, ['carryForward']), 'It offers its own choices only.'];
  const unbounded = questionSchema.parse(without(question, code === 'bad-pattern' ? ['pattern'] : BOUNDS));
  const helps =
    (code === 'bad-bounds' || code === 'bad-pattern') && JSON.stringify(unbounded) !== JSON.stringify(question);
  return helps ? [unbounded, 'The check was dropped.'] : [asText(question), 'Only its text was kept.'];
}

function withoutPiping(survey: Survey, findings: Finding[], warn: Warn): Survey {
  const texts = new Map(listTexts(survey).map((text) => [text.path, text]));
  const changed: Record<string, string> = {};
  for (const { path, message, question } of findings) {
    const text = texts.get(path);
    if (!text) continue;
    const isFaulty = (tag: string) => message.startsWith(tag);
    changed[text.key] = (changed[text.key] ?? text.text).replace(PIPE_TAG, (tag) => (isFaulty(tag) ? '…' : tag));
    warn(question, `${message} The piping was dropped.`);
  }
  return findings.length ? setTexts(survey, changed) : survey;
}

/** The other tools update a page as it is answered. Here a question needs what it builds on from an earlier page. */
function withPageBreaks(survey: Survey, warn: Warn): Survey {
  let onPage = new Set<string>();
  const sections = survey.sections.flatMap((section) => {
    if (section.pageBreak) onPage = new Set();
    const parts = [{ ...section, questions: [] as Question[] }];
    for (const question of section.questions) {
      const sources = [...pipeTagsIn(JSON.stringify(question)), carryForwardOf(question)?.from ?? ''];
      if (sources.some((source) => onPage.has(source))) {
        warn(question.code, 'It starts a new page, as it builds on an answer above it.');
        parts.push({
          ...section,
          code: `${section.code}-${parts.length + 1}`,
          title: undefined,
          text: undefined,
          pageBreak: true,
          questions: [],
        });
        onPage = new Set();
      }
      parts.at(-1)!.questions.push(question);
      for (const { code } of fieldsOf(question)) onPage.add(code);
    }
    return parts;
  });
  return { ...survey, sections };
}

/** Takes out whatever would keep the survey from being published, and says what it took. */
export function repaired(given: Survey, warn: Warn): Survey {
  let survey = withPageBreaks(given, warn);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const errors = checkDesign(survey).filter(({ severity, code }) => severity === 'error' && code !== 'no-questions');
    if (!errors.length) break;
    const piping = errors.filter(({ code }) => code.includes('pipe'));
    survey = withoutPiping(survey, piping, warn);
    const done = new Set<string>();
    for (const finding of errors.filter(({ code }) => !code.includes('pipe'))) {
      const [list, first, , second] = finding.path.split('.');
      const place = `${list}.${first}${list === 'sections' ? `.${second}` : ''}`;
      if (done.has(place)) continue;
      done.add(place);
      const questions = list === 'sections' ? survey.sections[Number(first)]?.questions : undefined;
      const question = questions?.[Number(second)];
      const [next, action] = question ? mended(question, finding) : [undefined, 'It was dropped.'];
      if (next) questions![Number(second)] = next;
      warn(question?.code ?? finding.question, `${finding.message} ${action}`);
    }
    survey.branching = survey.branching.filter((_, index) => !done.has(`branching.${index}`));
    survey.quotas = survey.quotas.filter((_, index) => !done.has(`quotas.${index}`));
  }
  return survey;
}
