import type { Edition } from './editions';
import { COMPLETED, readCounters } from '../quotas/counting';
import type { Head } from './model';

export type Status = 'open' | 'unpublished' | 'paused' | 'not-started' | 'ended' | 'full';

export function statusOf(head: Head | undefined, current: Edition | undefined): Status {
  if (!head || !current) return 'unpublished';
  const { startsAt, stopsAt, maxResponses } = current.survey.settings;
  if (head.paused) return 'paused';
  if (startsAt && Date.now() < Date.parse(startsAt)) return 'not-started';
  if (stopsAt && Date.now() >= Date.parse(stopsAt)) return 'ended';
  return maxResponses > 0 && (readCounters(head).get(COMPLETED) ?? 0) >= maxResponses ? 'full' : 'open';
}
