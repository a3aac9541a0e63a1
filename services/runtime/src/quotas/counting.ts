import { hashSecret } from '@canvass/platform';
import {
  decidedOnPage,
  holds,
  INVITEE_PREFIX,
  isContextVariable,
  LANGUAGE_VARIABLE,
  lookupIn,
  planOf,
  testsOf,
  variablesOf,
  type Answers,
  type Context,
  type Quota,
  type Survey,
  type Variable,
} from '@canvass/survey';
import { service } from '../context';
import type { StoredResponse } from '../responses/model';
import type { Head } from '../surveys/model';

export type Counters = Map<string, number>;

/** The counter of all completed responses. */
export const COMPLETED = 'completed';

export interface CountedQuota extends Quota {
  /** Follows from the condition alone, so a quota keeps its fill when it is renamed or its limit changes. */
  key: string;
  /** The page after which it is known whether a respondent belongs to it. */
  page: number;
  /** What it tests: only what is stored, also things that may not be, or things that must never be. */
  basis: 'stored' | 'context' | 'secret';
}

/** What is counted of a survey's completed responses: its maximum, its quotas, and a poll's votes. */
export interface Counting {
  /** Empty when nothing is. */
  scheme: string;
  maxResponses: number;
  quotas: CountedQuota[];
  /** Free text and dates are not among them, so a poll's result has nothing of the kind to reveal. */
  polled: Variable[];
}

export function countingOf(survey: Survey): Counting {
  const { maxResponses, anonymity } = survey.settings;
  const variables = survey.quotas.length > 0 ? planOf(survey).variables : new Map();
  const quotas = survey.quotas.map((quota): CountedQuota => {
    const tested = testsOf(quota.when).map((test) => test.variable);
    const isSecret = anonymity === 'full' && tested.some((code) => code.startsWith(INVITEE_PREFIX));
    const basis = isSecret ? 'secret' : tested.some(isContextVariable) ? 'context' : 'stored';
    const key = `quota:${hashSecret(JSON.stringify(quota.when)).slice(0, 16)}`;
    return { ...quota, key, basis, page: decidedOnPage(quota.when, variables) };
  });
  const polled =
    survey.kind === 'poll' ? variablesOf(survey).filter(({ kind }) => kind !== 'text' && kind !== 'date') : [];
  const parts = [...quotas.map(({ key }) => key), ...polled.map(({ code }) => code)];
  const isCounted = maxResponses > 0 || parts.length > 0 || survey.kind === 'poll';
  return { scheme: isCounted ? hashSecret(parts.join()) : '', maxResponses, quotas, polled };
}

const SEALED = 'quota-counters';
const SEALED_WIDTH = 48;

const parsed = new WeakMap<Head, Counters>();

export function readCounters(head: Head): Counters {
  let counters = parsed.get(head);
  if (counters) return counters;
  const sealed = head.sealedCounters && service.keys.decrypt(SEALED, head.sealedCounters);
  counters = new Map([...JSON.parse(head.counters ?? '[]'), ...JSON.parse(sealed || '[]')]);
  parsed.set(head, counters);
  return counters;
}

/**
 * A counter rises in the same write as a response, so one that rests on anonymous invitees' attributes would tell
 * the oplog's reader that respondent's attribute. Those are encrypted together, at a length that never changes.
 */
export function writeCounters({ quotas }: Counting, counters: Counters): Pick<Head, 'counters' | 'sealedCounters'> {
  const secret = new Set(quotas.filter(({ basis }) => basis === 'secret').map(({ key }) => key));
  const sealed = [...secret].map((key) => JSON.stringify([key, counters.get(key) ?? 0]).padEnd(SEALED_WIDTH));
  return {
    counters: JSON.stringify([...counters].filter(([key]) => !secret.has(key))),
    sealedCounters: secret.size > 0 ? service.keys.encrypt(SEALED, `[${sealed.join()}]`) : '',
  };
}

export const quotasMet = ({ quotas }: Counting, answers: Answers, context: Context) =>
  quotas.filter((quota) => holds(quota.when, lookupIn(answers, context)));

/** The quotas that a stored response counts towards. */
export function quotasOfStored(counting: Counting, stored: StoredResponse, answers: Answers): CountedQuota[] {
  const context = { ...Object.fromEntries(stored.attributes ?? []), [LANGUAGE_VARIABLE]: stored.language };
  const byContent = quotasMet(counting, answers, context);
  // A respondent's own places were settled with facts that may not be stored; others are judged by what is.
  const counts = (quota: CountedQuota) =>
    quota.basis === 'context' && stored.places?.includes(`!${quota.key}`)
      ? false
      : stored.places?.includes(quota.key) || byContent.includes(quota);
  return counting.quotas.filter((quota) => quota.basis !== 'secret' && counts(quota));
}

/** Notes, for each quota that cannot be judged later, whether a response met it ("key") or not ("!key"). */
export function placesOf({ quotas }: Counting, met: CountedQuota[]): string[] | undefined {
  const places = quotas.filter(({ basis }) => basis === 'context').map((q) => (met.includes(q) ? q.key : `!${q.key}`));
  return places.length > 0 ? places : undefined;
}

export const answeredKey = (variable: string) => `answered:${variable}`;
export const sumKey = (variable: string) => `sum:${variable}`;
export const choiceKey = (variable: string, choice: string) => `choice:${variable}:${choice}`;

/** Adds one completed response to the counters. */
export function count(counters: Counters, { polled }: Counting, met: CountedQuota[], answers: Answers): void {
  const add = (key: string, amount = 1) => counters.set(key, (counters.get(key) ?? 0) + amount);
  add(COMPLETED);
  for (const key of new Set(met.map((quota) => quota.key))) add(key);
  for (const { code } of polled) {
    const value = answers[code];
    if (value === undefined) continue;
    add(answeredKey(code));
    if (typeof value === 'number') add(sumKey(code), value);
    else for (const choice of [value].flat()) add(choiceKey(code, choice));
  }
}

/** What leaves no room for a response that meets these quotas: a quota, the survey's maximum, or nothing. */
export function whatIsFull(counters: Counters, { maxResponses }: Counting, met: CountedQuota[]) {
  const quota = met.find(({ key, limit }) => (counters.get(key) ?? 0) >= limit);
  if (quota) return { quota: quota.name };
  return maxResponses > 0 && (counters.get(COMPLETED) ?? 0) >= maxResponses ? { quota: undefined } : undefined;
}
