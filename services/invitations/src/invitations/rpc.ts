import { CountsServiceService } from '@canvass/contracts/invitations/v1/counts';
import { implement } from '@canvass/platform';
import { Invitees } from '../invitees/model';
import { countResponding } from '../invitees/progress';
import { Invitations } from './model';

export const countsRpc = implement(CountsServiceService, {
  async countInvitees({ surveyId }) {
    const ownerIds = (await Invitations.find({ surveyId }, { _id: 1 }).lean()).map(({ _id }) => _id);
    const invitees = await Invitees.countDocuments({ ownerId: { $in: ownerIds } });
    return { invitees, responded: invitees && (await countResponding(surveyId, ownerIds)).started };
  },
});
