import { DateTime } from 'luxon';
import type { Invitation, Round, Run } from './model';

type Schedule = Pick<Invitation, 'active' | 'sendAt' | 'sentAt' | 'reminders' | 'run' | 'draining' | 'error'>;

export const STATUSES = ['inactive', 'active', 'sending', 'completed', 'error'] as const;

/**
 * A time as written, or as a clock in the zone shows it. One that the spring change skips moves on by an hour,
 * and one that the autumn change repeats is its first occurrence.
 */
export function toInstant(text: string, zone: string): Date {
  const time = DateTime.fromISO(text, { zone });
  const hasOffset = /(Z|[+-]\d\d:?\d\d)$/.test(text);
  return (hasOffset ? time : (time.getPossibleOffsets().sort((a, b) => +a - +b)[0] ?? time)).toJSDate();
}

/** When the next round is due, if one is left. */
export function nextRound({ sendAt, sentAt, reminders }: Schedule): Date | undefined {
  return sentAt ? reminders.find(({ doneAt }) => !doneAt)?.at : (sendAt ?? new Date(0));
}

export function statusOf(invitation: Schedule): (typeof STATUSES)[number] {
  if (invitation.error) return 'error';
  if (invitation.run || invitation.draining) return 'sending';
  if (!invitation.active) return 'inactive';
  return nextRound(invitation) ? 'active' : 'completed';
}

/** Everything that is due becomes one run, so that a late start or an outage never mails anyone twice in a row. */
export function takeDue(invitation: Schedule, now: Date) {
  const due = nextRound(invitation);
  if (!invitation.active || !due || due > now) return undefined;
  const reminders = invitation.reminders.map((round): Round => (round.at <= now ? { doneAt: now, ...round } : round));
  const isLast = reminders.length > 1 && reminders.every(({ doneAt }) => doneAt);
  const reminder: Run['reminder'] = invitation.sentAt ? (isLast ? 'lastReminder' : 'reminder') : undefined;
  return { sentAt: invitation.sentAt ?? now, reminders, reminder };
}
