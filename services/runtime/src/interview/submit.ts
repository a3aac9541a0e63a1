import { setTimeout as sleep } from 'node:timers/promises';
import { Problem } from '@canvass/platform';
import type { AnswerError } from '@canvass/survey';
import { inTime } from '../in-time';
import { endScreen } from '../render/notices';
import { pageScreen } from '../render/page';
import type { Screen } from '../render/screen';
import { hasEnded, responseCollection, type EndState, type StoredResponse } from '../responses/model';
import type { Edition } from '../surveys/editions';
import { statusOf } from '../surveys/status';
import { receiveUploads } from '../uploads/receive';
import { logFailure } from './failures';
import { hasAnsweredElsewhere, isUsedByAnother, onceKey } from './once';
import type { PostedForm } from './posted-form';
import { savedScreen } from './save-and-return';
import { inLanguage, type Session } from './session';
import { fullAlready, storeTurn } from './store-turn';
import { takePage, type Move } from './take-page';
import { hasValidators, validatorErrors } from './validators';
import { rememberBrowser, type Visit } from './visit';

const MOST_ATTEMPTS = 12;
/** Grows with each attempt, while the write that got there first becomes durable. */
const PAUSE_MS = 25;
/** A database that hangs must not hold the page until a proxy gives up and shows an error without the answers. */
const PATIENCE_MS = 20_000;

/** One posted page. */
export class Submission {
  private readonly language: string;
  private readonly isSaving: boolean;
  private readonly move: Move;
  private otherErrors: AnswerError[] = [];

  constructor(
    private readonly visit: Visit,
    /** The version that the interview began on. */
    private readonly edition: Edition,
    private readonly sent: Session,
    private readonly form: PostedForm,
  ) {
    const { backButton, saveAndReturn } = edition.survey.settings;
    const action = form.get('_language') ? 'switch' : (form.get('_action') ?? 'next');
    this.language = edition.languageFor(form.get('_language') ?? visit.query.get('lang') ?? sent.language);
    this.isSaving = action === 'save' && saveAndReturn;
    this.move = action === 'next' ? 'next' : action === 'back' && backButton ? 'back' : 'stay';
  }

  async answer(): Promise<Screen> {
    try {
      return await inTime(
        this.refusal().then((refusal) => refusal ?? this.advance()),
        PATIENCE_MS,
      );
    } catch (error) {
      // Nothing is acknowledged that was not stored: the page returns as it was filled in.
      logFailure(error, 'A page could not be stored');
      const { visit, edition, sent, form } = this;
      const { interview, route } = takePage(this.plan, sent, sent, form, 'stay', []);
      const view = { route, typed: form.all, notice: 'retry' as const, retryAction: form.get('_action') };
      return { ...pageScreen(visit, edition, { ...sent, ...interview }, view), status: 503 };
    }
  }

  /** Numbers are read in the language that the page was shown in. */
  private get plan() {
    return this.edition.in(this.sent.language).plan;
  }

  /** Only what a majority has, since a respondent may be thanked on the strength of it. */
  private stored() {
    return responseCollection().findOne({ _id: this.sent.id }, { readConcern: 'majority' });
  }

  private async refusal(): Promise<Screen | undefined> {
    const { visit, sent } = this;
    if (!visit.head) return undefined;
    const status = statusOf(visit.head, visit.current);
    if (status !== 'open' && status !== 'full') {
      const stored = await this.stored();
      return hasEnded(stored?.state) ? this.endAsStored(stored, stored.state) : endScreen(visit, 'closed');
    }
    const isThorough = visit.current.survey.settings.onceCheck === 'thorough';
    return isThorough && (await hasAnsweredElsewhere(visit, sent)) ? endScreen(visit, 'answered') : undefined;
  }

  private async advance(): Promise<Screen> {
    const { visit, edition, sent, form } = this;
    const uploads = edition.in(sent.language).pages[sent.page]!.uploads;
    if (uploads.length > 0) this.otherErrors = await receiveUploads(uploads, form, edition, sent, visit.caller.address);

    if (this.move === 'next' && hasValidators(this.plan, sent.page)) {
      this.otherErrors = [...this.otherErrors, ...(await validatorErrors(edition.surveyId, this.plan, sent, form))];
    }

    let base = sent;
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      const screen = await this.attempt(base);
      if (screen) return screen;
      // The response has moved on: a repeated post, the browser's own Back, or a second tab.
      await sleep(attempt * attempt * PAUSE_MS);
      const stored = await this.stored();
      if (hasEnded(stored?.state)) return this.endAsStored(stored, stored.state);
      if (stored?.state === 'deleted' && hasEnded(stored.endedAs) && stored.rev > sent.rev) {
        return this.end(sent, stored.endedAs);
      }
      if (this.move === 'next' && (await isUsedByAnother(onceKey(visit, sent), sent.id)))
        return endScreen(visit, 'answered');
      const isSameForm = stored?.state === 'incomplete' && stored.version === sent.version;
      base = { ...sent, rev: stored?.rev ?? 0, answers: isSameForm ? JSON.parse(stored.answers) : sent.answers };
    }
    throw new Problem('unavailable', 'The response keeps changing.');
  }

  /** Undefined when the stored response is not the one that `base` builds on. */
  private async attempt(base: Session): Promise<Screen | undefined> {
    const { visit, edition, sent, form, move } = this;
    const turn = takePage(this.plan, sent, base, form, move, this.otherErrors);
    const moved = { ...base, ...turn.interview };
    if (turn.errors.length > 0 || turn.revealed) {
      const notice = turn.revealed ? ('moreQuestions' as const) : undefined;
      return pageScreen(visit, edition, moved, { route: turn.route, typed: form.all, errors: turn.errors, notice });
    }

    const session = this.language === moved.language ? moved : inLanguage(moved, this.language);
    const full = move === 'next' && turn.state === 'page' ? fullAlready(visit, session, sent.page) : undefined;
    const state = full ? 'quota-full' : turn.state === 'page' ? 'incomplete' : turn.state;
    const isDue = state !== 'incomplete' || this.isSaving || edition.survey.settings.saveOn === 'page';
    if (visit.head && isDue) {
      const stored = await storeTurn(visit, edition, session, state, full?.quota);
      if (stored === 'conflict') return undefined;
      if (stored === 'answered') return endScreen(visit, 'answered');
      if (hasEnded(stored.state)) return this.end(session, stored.state, stored.fullQuota);
      session.rev = stored.rev;
    }
    if (state !== 'incomplete') return this.end(session, state);
    if (this.isSaving) return savedScreen(visit, edition, session);
    const route = session.language === sent.language ? turn.route : undefined;
    // After a change of language, what was typed but not yet valid stays in its field.
    return pageScreen(visit, edition, session, { route, unread: move === 'stay' ? form.all : undefined });
  }

  private endAsStored(stored: StoredResponse, state: EndState) {
    return this.end({ ...this.sent, answers: JSON.parse(stored.answers) }, state, stored.fullQuota);
  }

  private end(session: Session, state: EndState, fullQuota?: string): Promise<Screen> {
    const { visit, edition } = this;
    // The next person at a shared computer gets an order of their own.
    if (session.browser && visit.current.survey.settings.oncePer !== 'cookie') rememberBrowser(visit, '', 'over');
    return endScreen(visit, state, { edition, session, fullQuota });
  }
}
