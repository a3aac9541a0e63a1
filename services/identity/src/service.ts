import { ResourceDeleted } from '@canvass/contracts/platform/v1/resources';
import { consume } from '@canvass/platform';
import { auditConsumer } from './audit/model';
import { auditRoutes } from './audit/routes';
import { plugins, service } from './context';
import { Grants } from './grants/model';
import { grantRoutes } from './grants/routes';
import { groupRoutes } from './groups/routes';
import { profileRoutes } from './profile/routes';
import { groupResources, identityRpc } from './rpc';
import { setupRoutes } from './setup/routes';
import { passwordResetRoutes } from './sign-in/password-reset';
import { providerPages } from './sign-in/provider';
import { signInRoutes } from './sign-in/routes';
import { createFirstUser } from './users/first-user';
import { userRoutes } from './users/routes';

export default service.define({
  routes: [
    ...signInRoutes,
    ...passwordResetRoutes,
    ...profileRoutes,
    ...userRoutes,
    ...groupRoutes,
    ...grantRoutes,
    ...setupRoutes,
    ...auditRoutes,
  ],
  pages: providerPages,
  rpc: [identityRpc, groupResources],
  consumers: [
    auditConsumer,
    plugins.consumer,
    consume(ResourceDeleted, ({ type, id }) => Grants.deleteMany({ type, resourceId: id })),
  ],
  start: createFirstUser,
});
