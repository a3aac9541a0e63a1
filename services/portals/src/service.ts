import { ReportDeleted } from '@canvass/contracts/reporting/v1/reports';
import { consume } from '@canvass/platform';
import { service } from './context';
import { itemRoutes } from './items/routes';
import { portalPages } from './pages/routes';
import { Portals } from './portals/model';
import { portalRoutes } from './portals/routes';

const onReportDeleted = consume(ReportDeleted, ({ reportId }) =>
  Portals.updateMany({ 'items.reportId': reportId }, { $pull: { items: { reportId } }, $inc: { revision: 1 } }),
);

export default service.define({
  routes: [...portalRoutes, ...itemRoutes],
  pages: portalPages,
  consumers: [onReportDeleted],
});
