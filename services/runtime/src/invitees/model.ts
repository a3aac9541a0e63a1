import { INVITEE_PREFIX, type Context } from '@canvass/survey';

/** Answering never changes it, so that under full anonymity there is nothing to pair. */
export interface StoredInvitee {
  inviteeId: string;
  keyHash: string;
  email: string;
  name: string;
  attributes: [string, string][];
  interviewer: boolean;
}

const INTERVIEWER_ATTRIBUTE = 'Interviewer';

/** What conditions and piping know of an invitee. */
export function contextOfInvitee({ inviteeId, email, name, attributes, interviewer }: StoredInvitee): Context {
  if (interviewer) return { [INTERVIEWER_ATTRIBUTE]: email };
  const facts: [string, string][] = [...attributes, ['id', inviteeId], ['email', email], ['name', name]];
  return Object.fromEntries(
    facts.filter(([, value]) => value).map(([field, value]) => [INVITEE_PREFIX + field, value]),
  );
}
