import {
  askedForm,
  type AnswerError,
  type AskedQuestion,
  type PlannedQuestion,
  type Question,
  type Route,
  type Typed,
} from '@canvass/survey';
import type { Session } from '../interview/session';
import { errorLines, errorsId, type ErrorLine } from './error-lines';
import { dataBlock, div, markupOf, raw, span, tag, type Html } from './html';
import { openEndedBox, smallInput } from './inputs/basic';
import { QuestionView } from './inputs/question-view';
import { renderInputs } from './inputs/registry';
import { leftToDecide, rulesBlock } from './page-rules';
import type { Voice } from './voice';

export interface PageState {
  voice: Voice;
  session: Session;
  route: Route;
  typed: Typed;
  /** By question code. */
  errors: Map<string, AnswerError[]>;
  /** The number of the last question so far. */
  number: number;
  /** Filled while the questions are rendered. */
  summary: (ErrorLine & { question: Question })[];
}

/** Where the number goes in a question's markup. No text can hold it, since `<` in a text is escaped. */
const NUMBER_PLACE = '<!--number-->';

function questionBody(view: QuestionView, lines: ErrorLine[]): string {
  const { question, voice, asked, labels } = view;
  const { code, inText, comment, hint, required } = question;
  const element = (name: string) => {
    const found = inText.find((candidate) => candidate.name === name);
    return found && smallInput(view, `${code}_${name}`, found, voice.text(found.label || found.name));
  };
  const title = div(
    'cv-title',
    raw(NUMBER_PLACE),
    tag(
      'div',
      { class: 'cv-rich', id: view.titleId },
      voice.rich(question.text, inText.length > 0 ? element : undefined),
    ),
    required && [
      tag('span', { class: 'cv-required', 'aria-hidden': 'true' }, '*'),
      tag('span', { id: view.requiredId, hidden: true }, labels.requiredMark),
    ],
  );
  return markupOf([
    div('cv-ask', title, hint && tag('p', { class: 'cv-hint', id: view.hintId }, voice.text(hint))),
    div(
      'cv-answer',
      tag(
        'div',
        { class: 'cv-errors', id: errorsId(code) },
        lines.map(({ text }) => tag('p', { class: 'cv-error' }, text)),
      ),
      renderInputs(view),
      comment &&
        div(
          'cv-comment',
          openEndedBox(view, `${code}_comment`, { ...comment, label: comment.label || labels.comment }),
        ),
    ),
    rulesBlock(asked, voice),
  ]);
}

/** Whether a question looks the same to everyone who has not yet answered it. */
function isStatic({ question, carried }: PlannedQuestion, { presentation }: Voice): boolean {
  return presentation.once(`static ${question.code}`, () => {
    const isShuffled = question.shuffle || ('shuffleRows' in question && question.shuffleRows);
    return !carried && !isShuffled && !JSON.stringify(question).includes('${');
  });
}

function bodyFor(asked: AskedQuestion, state: PageState): string[] {
  const { voice, typed, session } = state;
  const { planned, fields } = asked;
  const errors = state.errors.get(planned.question.code) ?? [];
  const lines = errors.length > 0 ? errorLines(errors, fields, voice.presentation.labels) : [];
  for (const line of lines) {
    line.text = voice.text(line.text);
    state.summary.push({ ...line, question: planned.question });
  }
  const render = () =>
    questionBody(new QuestionView(asked, voice, typed, errors, session.seed), lines).split(NUMBER_PLACE);
  const isBlank = errors.length === 0 && fields.every(({ code }) => typed(code).length === 0);
  return isBlank && isStatic(planned, voice)
    ? voice.presentation.once(`blank ${planned.question.code}`, render)
    : render();
}

/** A question as this respondent gets it; hidden if an answer on this page can yet reveal it, else undefined. */
export function renderQuestion(planned: PlannedQuestion, state: PageState): Html | undefined {
  const { question, askedIf, page, fields } = planned;
  const { voice, route } = state;
  const { plan, survey } = voice.presentation;
  const isOnPage = (code: string) => plan.variables.get(code)?.planned.page === page;
  const condition = askedIf ? leftToDecide(askedIf, isOnPage, voice.valueOf) : true;
  const isShown = route.asked.has(question.code);
  const asked = route.asked.get(question.code) ?? (typeof condition === 'object' && askedForm(planned, voice.valueOf));
  if (!asked) return undefined;

  const { numbering } = survey.look;
  const isCounted = numbering === 'default' && fields.length > 0 && plan.questions.length > 1;
  if (isCounted && isShown) state.number++;
  const number = isCounted ? `${state.number}.` : numbering === 'custom' && question.number;
  const [before = '', after = ''] = bodyFor(asked, state);
  const className = `cv-card cv-question cv-type-${question.type} cv-text-${question.layout}`;
  return tag(
    'div',
    { class: 'cv-item', 'data-question': question.code, 'data-index': planned.index, hidden: !isShown },
    question.textBefore && div('cv-text cv-rich', voice.rich(question.textBefore)),
    div(className, raw(before), number && span('cv-number', number), raw(after)),
    typeof condition === 'object' && dataBlock('cv-condition', JSON.stringify(condition)),
  );
}
