import { PanelistSurveysServiceService } from '@canvass/contracts/invitations/v1/panelists';
import { SurveysServiceService } from '@canvass/contracts/runtime/v1/surveys';
import { implement } from '@canvass/platform';
import { catalog, service } from '../context';
import { Invitations } from '../invitations/model';
import { linkOf } from '../invitees/links';
import { Invitees } from '../invitees/model';
import { progressOf } from '../invitees/progress';

const MOST_LISTED = 200;
const surveys = service.client('runtime', SurveysServiceService);

export const panelistSurveys = implement(PanelistSurveysServiceService, {
  async listPanelistSurveys({ panelistId }) {
    const invitees = await Invitees.find({ panelistId, sentAt: { $exists: true } })
      .sort({ sentAt: -1 })
      .limit(MOST_LISTED)
      .lean();
    const invitations = await Invitations.find(
      { _id: { $in: invitees.map(({ ownerId }) => ownerId) } },
      { surveyId: 1 },
    ).lean();
    const surveyOf = new Map(invitations.map(({ _id, surveyId }) => [_id, surveyId]));
    const surveyIds = [...new Set(invitees.flatMap(({ ownerId }) => surveyOf.get(ownerId) ?? []))];
    if (!surveyIds.length) return { surveys: [] };
    const [{ baseUrl }, named, { statuses }] = await Promise.all([
      service.settings.read(),
      catalog.listSurveys({ surveyIds, cursor: '' }),
      surveys.getStatuses({ surveyIds }),
    ]);
    const entries = surveyIds.map(async (surveyId, index) => {
      const own = invitees.filter(({ ownerId }) => surveyOf.get(ownerId) === surveyId);
      const progress = await progressOf(surveyId, own);
      const begun = own.find(({ _id }) => progress.has(_id)) ?? own[0]!;
      return {
        surveyId,
        name: named.surveys.find(({ id }) => id === surveyId)?.name ?? '',
        url: linkOf(baseUrl, surveyId, begun._id),
        invitedAt: begun.sentAt!.getTime(),
        finished: [...progress.values()].some(({ finished }) => finished),
        open: statuses[index]?.status === 'open',
      };
    });
    return { surveys: await Promise.all(entries) };
  },
});
