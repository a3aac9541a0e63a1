import { simulate } from '@canvass/survey';
import { count, type Counters } from '../quotas/counting';
import type { Edition } from '../surveys/editions';

const VOTES = 120;

/** Votes for a preview's chart, which never shows real ones. */
export function madeUpCounters({ survey, counting }: Edition): Counters {
  const counters: Counters = new Map();
  for (const { answers } of simulate(survey, VOTES, 1)) count(counters, counting, [], answers);
  return counters;
}
