import { found, on } from '@canvass/platform';
import { service } from '../context';

export interface Wording {
  fromName: string;
  fromEmail: string;
  format: 'text' | 'html';
  subject: string;
  message: string;
  reminderSubject: string;
  reminderMessage: string;
  lastReminderSubject: string;
  lastReminderMessage: string;
  optOutText: string;
}

export interface Round {
  at: Date;
  /** When its mail went to the queue. */
  doneAt?: Date;
}

/** One pass over the invitees. Whoever has no invitation yet gets it; with `reminder`, the others get that. */
export interface Run {
  id: string;
  reminder?: 'reminder' | 'lastReminder';
  /** The last invitee dealt with. */
  cursor: string;
}

export interface Invitation extends Wording {
  _id: string;
  surveyId: string;
  name: string;
  timeZone: string;
  active: boolean;
  sendAt: Date | null;
  sentAt?: Date;
  reminders: Round[];
  run?: Run;
  /** The run is over, and its mail is still in the queue. */
  draining: boolean;
  error?: string;
  /** When the scheduler next has something to do here. */
  wakeAt: Date | null;
  createdAt: Date;
}

export const Invitations = service.db.model<Invitation>('invitations', [
  { surveyId: 1, _id: 1 },
  { wakeAt: 1 },
  { sentAt: 1 },
]);

export const loadInvitation = async (id: string) => found(await Invitations.findById(id).lean(), 'invitation');

export const mayInvite = on(
  'survey',
  'Si',
  async ({ id }) => (await Invitations.findById(id, { surveyId: 1 }).lean())?.surveyId,
);

/** The ids of the invitations that may have mail waiting: those of one survey, or all. */
export const sendingNow = (surveyId?: string) =>
  Invitations.distinct('_id', {
    ...(surveyId && { surveyId }),
    wakeAt: { $gt: new Date(0) },
    $or: [{ draining: true }, { run: { $exists: true } }],
  });
