import { ResourceDeleted } from '@canvass/contracts/platform/v1/resources';
import { consume } from '@canvass/platform';
import { service } from './context';
import { interviewerRoutes } from './interviewers/routes';
import { loadInvitation, mayInvite } from './invitations/model';
import { forgetSurvey } from './invitations/remove';
import { invitationRoutes } from './invitations/routes';
import { countsRpc } from './invitations/rpc';
import { inviteeRoutes } from './invitees/routes';
import { sourceRoutes } from './invitees/sources';
import { listResources, listRoutes } from './lists/routes';
import { optOutPages } from './opt-out/page';
import { panelConsumers, tellAllFinished } from './panelists/events';
import { panelistSurveys } from './panelists/surveys';
import { finishConsumer } from './sending/finished';
import { outcomeConsumer } from './sending/outcomes';
import { sendingRoutes } from './sending/routes';
import { startScheduler } from './sending/scheduler';

export default service.define({
  routes: [
    ...invitationRoutes,
    ...sendingRoutes,
    ...inviteeRoutes({
      root: '/invitations/{id}',
      noun: 'an invitation',
      read: mayInvite,
      change: mayInvite,
      ownerOf: async (id) => ({ id, surveyId: (await loadInvitation(id)).surveyId }),
    }),
    ...sourceRoutes,
    ...listRoutes,
    ...interviewerRoutes,
  ],
  pages: optOutPages,
  rpc: [countsRpc, listResources, panelistSurveys],
  consumers: [
    outcomeConsumer,
    finishConsumer,
    ...panelConsumers,
    consume(ResourceDeleted, async ({ type, id }) => type === 'survey' && forgetSurvey(id)),
  ],
  start() {
    startScheduler();
    service.every('anonymous completions', 86_400_000, tellAllFinished);
  },
});
