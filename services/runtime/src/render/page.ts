import {
  plainText,
  routeOf,
  seededRandom,
  shuffled,
  testsOf,
  writeValue,
  type PlannedQuestion,
  type AnswerError,
  type Route,
  type Section,
  type Typed,
} from '@canvass/survey';
import { sealSession, type Session } from '../interview/session';
import { addressOf, type Visit } from '../interview/visit';
import { pollExtras } from '../polls/poll-screen';
import type { Edition } from '../surveys/editions';
import { languageSwitch, navigation } from './buttons';
import { inputId } from './error-lines';
import { div, span, tag, type Child } from './html';
import type { Presentation } from './presentation';
import { renderQuestion, type PageState } from './question';
import type { Screen } from './screen';
import { inkOn } from './themes';
import { Voice } from './voice';

export interface PageView {
  /** The session's route, if it is at hand. */
  route?: Route;
  /** Shown in the inputs instead of the answers, as after a failed validation. */
  typed?: Typed;
  /** Shown in the inputs that have no answer. */
  unread?: Typed;
  errors?: AnswerError[];
  notice?: 'retry' | 'moreQuestions';
  /** The button that the page's script presses again after a while. */
  retryAction?: string;
}

const ANONYMITY_LABELS = { none: 'anonymityNone', partial: 'anonymityPartial', full: 'anonymityFull' } as const;

function progressBar({ presentation }: Voice, page: number): Child {
  const { plan, survey, labels } = presentation;
  const first = plan.pages[page]!.questions[0];
  if (survey.look.progress === 'none' || plan.pages.length < 2 || !first) return undefined;
  const [value, max] = [first.index + 1, plan.questions.length];
  const text = survey.look.progress === 'count' ? `${value}/${max}` : `${Math.round((100 * value) / max)}%`;
  return div(
    'cv-progress',
    tag('progress', { value, max, 'aria-label': labels.progress }),
    tag('span', { dir: 'ltr' }, text),
  );
}

function sectionBlock(section: Section, state: PageState): Child {
  const { voice, session } = state;
  const { plan, survey } = voice.presentation;
  const own = plan.pages[session.page]!.questions.filter((planned) => planned.section === section);
  const ordered = section.shuffle ? shuffled(own, seededRandom(session.seed, `section ${section.code}`)) : own;
  const questions = ordered.flatMap((planned) => renderQuestion(planned, state) ?? []);
  if (own.length > 0 && questions.length === 0) return undefined;
  const { titleColor, backgroundColor, titleSize = 'medium', align } = section.look;
  const color = titleColor ?? (backgroundColor && inkOn(backgroundColor));
  const style = [
    color && `color:${color}`,
    backgroundColor && `background:${backgroundColor}`,
    align && `text-align:${align}`,
  ];
  const className = `cv-section-title cv-${titleSize}${backgroundColor ? ' cv-banded' : ''}`;
  const isHidden = own.length > 0 && !own.some(({ question }) => state.route.asked.has(question.code));
  return tag(
    'section',
    { class: 'cv-section', hidden: isHidden },
    section.title &&
      tag('h2', { class: className, style: style.filter(Boolean).join(';') || undefined }, voice.text(section.title)),
    section.text && div('cv-text cv-rich', voice.rich(section.text)),
    div(`cv-questions cv-columns-${survey.look.columns}`, questions),
    section.textAfter && div('cv-text cv-rich', voice.rich(section.textAfter)),
  );
}

function errorSummary({ voice, summary }: PageState): Child {
  if (summary.length === 0) return undefined;
  const items = summary.map(({ question, text, variable }) =>
    tag('li', {}, tag('a', { href: `#${inputId(variable)}` }, `${voice.text(plainText(question.text))} – ${text}`)),
  );
  const title = tag('h2', {}, voice.presentation.labels.errorSummary);
  return tag(
    'div',
    { class: 'cv-card cv-summary', role: 'alert', tabindex: -1, autofocus: true },
    title,
    tag('ul', {}, items),
  );
}

/** Whether answers on this page can bring up a page that the route does not have yet. */
function mayOpenLaterPages({ plan, once }: Presentation, page: number): boolean {
  const isOnPage = (variable: string) => plan.variables.get(variable)?.planned.page === page;
  const dependsOnPage = ({ askedIf, carried }: PlannedQuestion) =>
    (carried && isOnPage(carried.from)) || (askedIf && testsOf(askedIf).some((test) => isOnPage(test.variable)));
  return once(`opens ${page}`, () => plan.questions.some((later) => later.page > page && dependsOnPage(later)));
}

function pageState(edition: Edition, session: Session, view: PageView): PageState {
  const presentation = edition.in(session.language);
  const route = view.route ?? routeOf(presentation.plan, session);
  const { answers, language } = session;
  const stored: Typed = (name) => (name in answers ? writeValue(answers[name], language) : (view.unread?.(name) ?? []));
  let number = 0;
  for (const { planned } of route.asked.values())
    if (planned.page < session.page && planned.fields.length > 0) number++;
  const errors: PageState['errors'] = new Map();
  for (const error of view.errors ?? []) {
    const { code } = presentation.plan.variables.get(error.variables[0]!)!.planned.question;
    if (!errors.get(code)?.push(error)) errors.set(code, [error]);
  }
  const voice = new Voice(presentation, session, edition.preview !== undefined);
  return { voice, session, route, typed: view.typed ?? stored, errors, number, summary: [] };
}

/** A page of questions. */
export function pageScreen(visit: Visit, edition: Edition, session: Session, view: PageView = {}): Screen {
  const state = pageState(edition, session, view);
  const { voice, route } = state;
  const { survey, plan, labels, pages, scriptLabels, once } = voice.presentation;
  const { settings, texts } = survey;
  const page = plan.pages[session.page]!;
  const isFirst = !route.pages.some((index) => index < session.page);
  const isLast = route.pages.at(-1)! <= session.page && !mayOpenLaterPages(voice.presentation, session.page);
  const firstNumber = state.number + 1;
  const sections = page.sections.map((section) => sectionBlock(section, state));

  const isAnonymityTold = isFirst && (session.inviteeId !== undefined || settings.anonymity === 'full');
  const poll = survey.kind === 'poll' ? pollExtras(visit, voice) : undefined;
  const attributes = {
    method: 'post',
    action: addressOf(visit),
    enctype: pages[session.page]!.uploads.length > 0 && 'multipart/form-data',
    class: 'cv-form',
    novalidate: true,
    'data-validate': settings.clientValidation,
    'data-first-number': survey.look.numbering === 'default' && firstNumber,
    'data-retry': view.notice === 'retry' && (view.retryAction ?? 'next'),
    ...poll?.attributes,
  };
  const form = tag(
    'form',
    attributes,
    tag('input', { type: 'hidden', name: '_state', value: sealSession(session) }),
    once(`progress ${session.page}`, () => progressBar(voice, session.page)),
    view.notice && tag('p', { class: 'cv-card cv-banner', role: 'alert' }, labels[view.notice]),
    errorSummary(state),
    isFirst && texts.introduction && div('cv-card cv-introduction cv-rich', voice.rich(texts.introduction)),
    isAnonymityTold && tag('p', { class: 'cv-text cv-anonymity' }, labels[ANONYMITY_LABELS[settings.anonymity]]),
    sections,
    page.questions.some(({ question }) => question.required) &&
      tag(
        'p',
        { class: 'cv-text cv-legend', 'aria-hidden': 'true' },
        span('cv-required', '*'),
        ` ${labels.requiredMark}`,
      ),
    navigation(voice, { isFirst, isLast }),
    settings.languageSwitch === 'top' &&
      edition.languages.length > 1 &&
      once('languages', () => languageSwitch(voice, edition.languages)),
    scriptLabels,
    poll?.content,
  );
  return { state: 'page', voice, content: form, alert: state.summary.length > 0 ? labels.errorSummary : undefined };
}
