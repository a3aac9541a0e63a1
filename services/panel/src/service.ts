import { service } from './context';
import { closeOnUserDeleted } from './design/model';
import { designRoutes } from './design/routes';
import { panelistImports } from './panelists/files';
import { panelistRoutes } from './panelists/routes';
import { countConsumers } from './panelists/surveys';
import { entranceRoutes } from './portal/entrance';
import { portalPages } from './portal/pages';
import { panelistOwnRoutes } from './portal/routes';
import { panelRpc } from './samples/model';
import { sampleRoutes } from './samples/routes';

export default service.define({
  routes: [...designRoutes, ...panelistRoutes, ...sampleRoutes, ...entranceRoutes, ...panelistOwnRoutes],
  pages: portalPages,
  rpc: [panelRpc],
  consumers: [...countConsumers, closeOnUserDeleted],
  start: () => panelistImports.startSweeping(),
});
