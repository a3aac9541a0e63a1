import { hashSecret } from '@canvass/platform';
import { runtime, service } from '../context';
import type { Invitee } from './model';

/** Derived and never stored, so a copy of the database opens no survey. 80 bits, in letters that are easy to type. */
export const keyOf = (id: string) =>
  Buffer.from(service.keys.mac('invitee-key', id), 'base64url').toString('hex', 0, 10);

export const linkOf = (baseUrl: string, surveyId: string, id: string) =>
  `${baseUrl}/s?s=${surveyId}&i=${id}&k=${keyOf(id)}`;

/** Tells the runtime whose links open the survey. */
export async function admit(
  surveyId: string,
  people: Pick<Invitee, '_id' | 'email' | 'name' | 'attributes'>[],
  interviewer = false,
) {
  const invitees = people.map(({ _id: id, email, name, attributes }) => {
    const keyHash = hashSecret(keyOf(id));
    return { id, keyHash, email, name, attributes, interviewer };
  });
  if (invitees.length) await runtime.putInvitees({ surveyId, invitees }, { deadlineMs: 60_000 });
}
