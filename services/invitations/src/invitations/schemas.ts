import { invalidField } from '@canvass/platform';
import { IANAZone } from 'luxon';
import { z } from 'zod';
import type { Invitation, Round } from './model';
import { nextRound, STATUSES, statusOf, toInstant } from './schedule';

export const MOST_REMINDERS = 5;

export const subjectSchema = z.string().max(500);
export const messageSchema = z.string().max(100_000);
export const nameSchema = z.string().trim().min(1, 'Give it a name.').max(200);
const timeSchema = z.iso
  .datetime({ offset: true, local: true })
  .describe("With an offset, or as a clock in the invitation's time zone shows it");

export const wordingSchema = z.strictObject({
  fromName: z.string().trim().max(200).default(''),
  fromEmail: z.union([z.literal(''), z.email()], 'This is not an email address.').default(''),
  format: z.enum(['text', 'html']).default('text'),
  subject: subjectSchema.trim().min(1, 'Write a subject.'),
  message: messageSchema.min(1, 'Write a message.'),
  reminderSubject: subjectSchema.default(''),
  reminderMessage: messageSchema.default(''),
  lastReminderSubject: subjectSchema.default(''),
  lastReminderMessage: messageSchema.default(''),
  optOutText: z.string().max(500).default('To get no more of these mails:'),
});

export const invitationFields = wordingSchema.extend({
  name: nameSchema,
  timeZone: z.string().max(64).refine(IANAZone.isValidZone, 'This is not a time zone.').optional(),
  sendAt: timeSchema.nullable().default(null),
  reminders: z.array(timeSchema).max(MOST_REMINDERS).default([]),
});

export const invitationSchema = z
  .object({
    ...wordingSchema.shape,
    id: z.string(),
    surveyId: z.string(),
    name: z.string(),
    timeZone: z.string(),
    status: z.enum(STATUSES),
    error: z.string().nullable(),
    sendAt: z.date().nullable(),
    reminders: z.array(z.date()),
    schedule: z.array(z.object({ at: z.date().nullable(), doneAt: z.date().nullable() })),
    nextRunAt: z.date().nullable(),
    invitees: z.number(),
  })
  .meta({ id: 'Invitation' });

export function showInvitation(invitation: Invitation, invitees: number) {
  const { _id: id, sendAt, sentAt, reminders, active, error = null } = invitation;
  const next = active ? nextRound(invitation) : undefined;
  return invitationSchema.parse({
    ...invitation,
    id,
    error,
    invitees,
    status: statusOf(invitation),
    reminders: reminders.map(({ at }) => at),
    schedule: [{ at: sendAt, doneAt: sentAt }, ...reminders].map(({ at, doneAt = null }) => ({ at, doneAt })),
    nextRunAt: next?.getTime() ? next : null,
  });
}

/** The fields as they are stored. A reminder that has gone stays gone when its time is saved again. */
export function toStored(fields: z.output<typeof invitationFields>, usersZone: string, before: Round[] = []) {
  const timeZone = fields.timeZone ?? usersZone;
  const sendAt = fields.sendAt ? toInstant(fields.sendAt, timeZone) : null;
  const times = [...new Set(fields.reminders.map((text) => +toInstant(text, timeZone)))].sort((a, b) => a - b);
  if (sendAt && times[0]! <= +sendAt) throw invalidField('reminders', 'A reminder must come after the send date.');
  for (const field of times.length ? (['reminderSubject', 'reminderMessage'] as const) : []) {
    if (!fields[field].trim()) throw invalidField(field, 'A reminder needs a subject and a message.');
  }
  const reminders = times.map((time) => before.find(({ at }) => +at === time) ?? { at: new Date(time) });
  return { ...fields, timeZone, sendAt, reminders };
}
