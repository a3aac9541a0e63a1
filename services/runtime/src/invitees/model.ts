import { INVITEE_PREFIX, type Context } from '@canvass/survey';
import { service } from '../context';

/** Answering never changes it, so that under full anonymity there is nothing to pair. */
export interface StoredInvitee {
  _id: string;
  surveyId: string;
  inviteeId: string;
  keyHash: string;
  email: string;
  name: string;
  attributes: [string, string][];
  interviewer: boolean;
  /** How version 0.1 marked an anonymous finish. It counts as a spent token, and is no longer written. */
  finished?: boolean;
}

export const Invitees = service.db.model<StoredInvitee>('invitees', [{ surveyId: 1, finished: 1 }]);

export const inviteeKey = (surveyId: string, inviteeId: string) => `${surveyId}:${inviteeId}`;

export const findInvitee = (surveyId: string, inviteeId: string) =>
  service.db.connection.db!.collection<StoredInvitee>('invitees').findOne({ _id: inviteeKey(surveyId, inviteeId) });

export const INTERVIEWER_ATTRIBUTE = 'Interviewer';

/** What conditions and piping know of an invitee. */
export function contextOfInvitee({ inviteeId, email, name, attributes, interviewer }: StoredInvitee): Context {
  if (interviewer) return { [INTERVIEWER_ATTRIBUTE]: email };
  const facts: [string, string][] = [...attributes, ['id', inviteeId], ['email', email], ['name', name]];
  return Object.fromEntries(
    facts.filter(([, value]) => value).map(([field, value]) => [INVITEE_PREFIX + field, value]),
  );
}
