import { currentTrace } from '@canvass/platform';
import { INVITEE_PREFIX, LANGUAGE_VARIABLE, PARAMETER_PREFIX, type Interview } from '@canvass/survey';
import { service } from '../context';
import type { LiveState, StoredResponse } from '../responses/model';
import type { Edition } from '../surveys/editions';

/**
 * All that is known of an interview. It travels encrypted in the page's form, so that any replica can take the next
 * page without reading anything, and a page left open for a week still posts.
 */
export interface Session extends Interview {
  surveyId: string;
  version: number;
  preview?: string;
  /** The response's id. */
  id: string;
  /** The stored revision that this builds on; 0 when nothing is stored yet. */
  rev: number;
  language: string;
  seed: number;
  startedAt: number;
  inviteeId?: string;
  /** An interviewer, or the owner of a reopened response, whom "one response each" does not bind. */
  exempt?: boolean;
  /** An interviewer's own link, for the next interview. */
  again?: string;
  /** The value of the cookie that was set at the start. */
  browser?: string;
  /** Marks the form that mails a return link, which only a saved response gets. */
  saved?: boolean;
}

const PURPOSE = 'interview';

export const sealSession = (session: Session) => service.keys.encrypt(PURPOSE, JSON.stringify(session));

export function openSession(sealed: string): Session | undefined {
  const text = service.keys.decrypt(PURPOSE, sealed);
  return text === undefined ? undefined : JSON.parse(text);
}

export const inLanguage = (session: Session, language: string): Session => ({
  ...session,
  language,
  context: { ...session.context, [LANGUAGE_VARIABLE]: language },
});

const DAY_MS = 86_400_000;

/** The next revision of the session's response, with only as much about the respondent as was promised. */
export function toStored(session: Session, { survey }: Edition, state: LiveState): StoredResponse {
  const { anonymity, saveUrlParameters } = survey.settings;
  const now = Date.now();
  const isKept = (name: string) =>
    name.startsWith(INVITEE_PREFIX)
      ? anonymity === 'none'
      : name !== LANGUAGE_VARIABLE && (saveUrlParameters || !name.startsWith(PARAMETER_PREFIX));
  const attributes = Object.entries(session.context).filter(([name]) => isKept(name));
  const blur = (time: number) => (anonymity === 'full' ? time - (time % DAY_MS) : time);
  const trace = currentTrace();
  return {
    _id: session.id,
    set: session.surveyId,
    rev: session.rev + 1,
    state,
    version: session.version,
    language: session.language,
    page: session.page,
    answers: JSON.stringify(session.answers),
    attributes: attributes.length > 0 ? attributes : undefined,
    startedAt: blur(session.startedAt),
    completedAt: state === 'complete' ? blur(now) : undefined,
    changedAt: now,
    seconds: state === 'complete' && anonymity !== 'full' ? Math.round((now - session.startedAt) / 1000) : undefined,
    seed: session.seed,
    anonymity: session.inviteeId || anonymity === 'full' ? anonymity : undefined,
    inviteeId: anonymity === 'full' ? undefined : session.inviteeId,
    trace: trace.traceparent && anonymity !== 'full' ? trace : undefined,
  };
}
