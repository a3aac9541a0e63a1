import { ResourceDeleted } from '@canvass/contracts/platform/v1/resources';
import { consume } from '@canvass/platform';
import { analysisRoutes } from './analysis/routes';
import { service } from './context';
import { forgetCopy, onResponsesChanged, rebuildRoute, startUpkeep } from './copy/upkeep';
import { dataFileLoads, dataFileRoutes } from './data-file/routes';
import { documentRoutes } from './document/routes';
import { exportRoutes } from './export/routes';
import { stopRenderer } from './output/renderer';
import { fileRoutes, reportPages } from './output/routes';
import { autoCreateRoute } from './reports/auto-create';
import { removeReportsOf } from './reports/model';
import { reportRoutes } from './reports/routes';
import { reportsRpc } from './reports/rpc';
import { forgetDesign } from './study/open-study';

const onSurveyDeleted = consume(ResourceDeleted, async ({ type, id }) => {
  if (type !== 'survey') return;
  await removeReportsOf(id);
  await forgetCopy(id);
  forgetDesign(id);
});

export default service.define({
  routes: [
    ...analysisRoutes,
    rebuildRoute,
    ...exportRoutes,
    ...reportRoutes,
    autoCreateRoute,
    ...documentRoutes,
    ...fileRoutes,
    ...dataFileRoutes,
  ],
  pages: reportPages,
  rpc: [reportsRpc],
  consumers: [onResponsesChanged, onSurveyDeleted],
  start() {
    startUpkeep();
    dataFileLoads.startSweeping();
  },
  stop: stopRenderer,
});
