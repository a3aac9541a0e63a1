import { admit, type Admission } from '../quotas/admit';
import { quotasMet, readCounters, whatIsFull } from '../quotas/counting';
import type { LiveState } from '../responses/model';
import { writeResponse } from '../responses/write';
import type { Edition } from '../surveys/editions';
import { onceKey } from './once';
import { toStored, type Session } from './session';
import type { Visit } from './visit';

/** Spares a respondent the remaining pages once it is certain that there is no room. The last word is `admit`'s. */
export function fullAlready({ head, current }: Visit, session: Session, answeredPage: number) {
  if (!head || !current.counting.scheme) return undefined;
  const counting = current.counting;
  // Page numbers hold only within one version.
  const decided = session.version === current.version ? quotasMet(counting, session.answers, session.context) : [];
  return whatIsFull(
    readCounters(head),
    counting,
    decided.filter(({ page }) => page <= answeredPage),
  );
}

/** Stores the session's next revision by the cheapest way that keeps every promise. */
export async function storeTurn(
  visit: Visit,
  edition: Edition,
  session: Session,
  state: LiveState,
  fullQuota?: string,
): Promise<Admission> {
  const response = toStored(session, edition, state);
  if (state !== 'incomplete') {
    response.once = onceKey(visit, session);
    response.fullQuota = fullQuota;
    const anonymousInvitee = response.anonymity === 'full' ? session.inviteeId : undefined;
    if (anonymousInvitee || (state === 'complete' && visit.current.counting.scheme)) {
      return admit({ response, answers: session.answers, context: session.context, anonymousInvitee });
    }
  }
  return (await writeResponse(response)) === 'stored' ? response : 'conflict';
}
