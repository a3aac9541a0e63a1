import { InviteesProgressed } from '@canvass/contracts/runtime/v1/invitees';
import { consume } from '@canvass/platform';
import { mailer } from '../context';
import { sendingNow } from '../invitations/model';
import { Invitees } from '../invitees/model';
import { tellFinishedAmong } from '../panelists/events';
import { INVITATION_KEY_ENDING } from './mails';

/** A large round waits for hours behind the rate limit, and its reminder should spare those who finish meanwhile. */
async function withdrawReminders(surveyId: string, inviteeIds: string[]): Promise<void> {
  for (const batch of await sendingNow(surveyId)) {
    const addresses = await Invitees.distinct('email', { _id: { $in: inviteeIds }, ownerId: batch });
    if (addresses.length) await mailer.withdraw({ batch, addresses, sparedEnding: INVITATION_KEY_ENDING });
  }
}

export const finishConsumer = consume(InviteesProgressed, async ({ surveyId, invitees }) => {
  const ids = invitees.filter(({ finished }) => finished).map(({ inviteeId }) => inviteeId);
  if (!ids.length) return;
  await tellFinishedAmong(surveyId, ids);
  await withdrawReminders(surveyId, ids);
});
