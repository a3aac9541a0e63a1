import { service } from './context';
import { importRoutes } from './import/routes';
import { respondentPages } from './interview/pages';
import { groupInvitees } from './invitees/migration';
import { inviteesRpc } from './invitees/rpc';
import { createSpentTokens } from './invitees/spent';
import { quotaRoutes } from './quotas/routes';
import { bulkLoads } from './responses/bulk-load';
import { startRelay } from './responses/relay';
import { startHousekeeping } from './responses/retention';
import { responseRoutes } from './responses/routes';
import { responsesRpc } from './responses/rpc';
import { surveysRpc } from './surveys/rpc';

export default service.define({
  routes: [...responseRoutes, ...importRoutes, ...quotaRoutes],
  pages: respondentPages,
  rpc: [surveysRpc, responsesRpc, inviteesRpc],
  migrations: [
    { number: 1, up: createSpentTokens },
    { number: 2, up: groupInvitees },
  ],
  start() {
    startRelay();
    startHousekeeping();
    bulkLoads.startSweeping();
  },
});
