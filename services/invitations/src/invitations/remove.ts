import { mailer } from '../context';
import { Interviewers } from '../interviewers/routes';
import { exclusively } from '../invitees/model';
import { removeInvitees } from '../invitees/remove';
import { OptOuts } from '../opt-out/model';
import { Invitations, type Invitation } from './model';

export function removeInvitation({ _id: id, surveyId }: Invitation): Promise<void> {
  return exclusively(id, async () => {
    await mailer.withdraw({ batch: id, addresses: [] }, { deadlineMs: 300_000 });
    await removeInvitees({ id, surveyId }, {});
    await Invitations.deleteOne({ _id: id });
  });
}

export async function forgetSurvey(surveyId: string): Promise<void> {
  for (const invitation of await Invitations.find({ surveyId }).lean()) await removeInvitation(invitation);
  await Interviewers.deleteMany({ surveyId });
  await OptOuts.deleteMany({ scope: surveyId });
}
