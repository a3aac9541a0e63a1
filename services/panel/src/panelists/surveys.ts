import {
  PanelistsFinished,
  PanelistsInvited,
  PanelistSurveysServiceService,
} from '@canvass/contracts/invitations/v1/panelists';
import { consume } from '@canvass/platform';
import { z } from 'zod';
import { service } from '../context';
import { Panelists } from './model';

const invitations = service.client('invitations', PanelistSurveysServiceService);

export const panelistSurveySchema = z.object({
  surveyId: z.string(),
  name: z.string(),
  invitedAt: z.date(),
  finished: z.boolean(),
  open: z.boolean(),
});

export async function surveysOf(panelistId: string) {
  const { surveys } = await invitations.listPanelistSurveys({ panelistId });
  return surveys.map((survey) => ({ ...survey, invitedAt: new Date(survey.invitedAt) }));
}

export const countConsumers = [
  consume(PanelistsInvited, ({ surveyId, panelistIds, at }) =>
    Panelists.updateMany(
      { _id: { $in: panelistIds } },
      { $addToSet: { invitedTo: surveyId }, $max: { lastInvitedAt: new Date(at) } },
    ),
  ),
  consume(PanelistsFinished, ({ surveyId, panelistIds }) =>
    Panelists.updateMany({ _id: { $in: panelistIds } }, { $addToSet: { completed: surveyId } }),
  ),
];
