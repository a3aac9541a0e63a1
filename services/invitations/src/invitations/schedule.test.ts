import { expect, test } from 'vitest';
import { statusOf, takeDue, toInstant } from './schedule';

const oslo = (text) => toInstant(text, 'Europe/Oslo');
const planned = (sendAt, ...times) => ({
  active: true,
  draining: false,
  sendAt,
  reminders: times.map((at) => ({ at })),
});

/** Looks every half hour, as a scheduler would, and notes each run. */
function live(invitation, from, to) {
  const runs = [];
  for (let now = +from; now <= +to; now += 1_800_000) {
    const due = takeDue(invitation, new Date(now));
    if (!due) continue;
    Object.assign(invitation, { sentAt: due.sentAt, reminders: due.reminders });
    runs.push([new Date(now).toISOString().slice(5, 16), due.reminder]);
  }
  return runs;
}

test('09:00 stays 09:00 and 02:30 goes once, across both changes of the clock', () => {
  const times = ['2027-03-27T09:00', '2027-03-28T02:30', '2027-03-28T09:00', '2027-10-31T02:30', '2027-10-31T09:00'];
  const invitation = planned(oslo('2027-03-26T09:00'), ...times.map(oslo));
  expect(live(invitation, oslo('2027-03-25T00:00'), oslo('2027-11-02T00:00'))).toEqual([
    ['03-26T08:00', undefined],
    ['03-27T08:00', 'reminder'],
    ['03-28T01:30', 'reminder'],
    ['03-28T07:00', 'reminder'],
    ['10-31T00:30', 'reminder'],
    ['10-31T08:00', 'lastReminder'],
  ]);
  expect(statusOf(invitation)).toBe('completed');
});

test('a time with an offset is taken as written', () => {
  expect(oslo('2027-10-31T02:30:00+01:00').toISOString()).toBe('2027-10-31T01:30:00.000Z');
});

test('rounds that are overdue together make one run', () => {
  const invitation = planned(oslo('2027-01-01T09:00'), oslo('2027-01-02T09:00'), oslo('2027-01-09T09:00'));
  expect(live(invitation, oslo('2027-01-05T09:00'), oslo('2027-01-10T09:00'))).toEqual([
    ['01-05T08:00', undefined],
    ['01-09T08:00', 'lastReminder'],
  ]);
});

test('an inactive invitation is never due', () => {
  expect(takeDue({ ...planned(null), active: false }, new Date())).toBeUndefined();
});
