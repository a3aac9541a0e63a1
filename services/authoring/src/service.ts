import { plugins, service } from './context';
import { resourcesRpc } from './catalog/resources';
import { catalogRpc } from './catalog/surveys';
import { commentRoutes } from './comments/routes';
import { draftRoutes } from './drafts/routes';
import { exportRoutes } from './exchange/export-routes';
import { importRoutes } from './exchange/import-routes';
import { publicImages } from './files/public-images';
import { fileRoutes } from './files/routes';
import { createRootFolder } from './folders/model';
import { folderRoutes } from './folders/routes';
import { guideRoutes } from './guide/routes';
import { libraryRoutes } from './libraries/routes';
import { reusableCreations } from './reusables/create';
import { reusableRoutes } from './reusables/routes';
import { surveyCreations } from './surveys/create';
import { surveyRoutes } from './surveys/routes';
import { statusRoutes } from './surveys/status-routes';
import { templateRoutes } from './templates/routes';
import { outsideTranslatorRoutes } from './translators/outside-routes';
import { translatorRoutes } from './translators/routes';
import { trialRoutes } from './trials/routes';
import { deliverOwedVersions } from './versions/deliver';
import { versionRoutes } from './versions/routes';

export default service.define({
  routes: [
    ...folderRoutes,
    ...surveyRoutes,
    ...statusRoutes,
    ...draftRoutes,
    ...versionRoutes,
    ...trialRoutes,
    ...guideRoutes,
    ...commentRoutes,
    ...translatorRoutes,
    ...outsideTranslatorRoutes,
    ...reusableRoutes,
    ...libraryRoutes,
    ...fileRoutes,
    ...templateRoutes,
    ...importRoutes,
    ...exportRoutes,
  ],
  pages: publicImages,
  rpc: [resourcesRpc, catalogRpc],
  consumers: [plugins.consumer],
  migrations: [{ number: 1, up: createRootFolder }],
  start() {
    surveyCreations.startSweeping();
    reusableCreations.startSweeping();
    service.every('Delivering versions', 5000, deliverOwedVersions);
  },
});
