import { IdentityServiceService, Settings } from '@canvass/contracts/identity/v1/identity';
import { flatResources, implement } from '@canvass/platform';
import { addGrants, grantsOf } from './grants/model';
import { Groups } from './groups/model';
import { readSettings, smtpUrl } from './setup/settings';
import { authenticate } from './sign-in/credentials';
import { toIdentity, Users } from './users/model';

export const identityRpc = implement(IdentityServiceService, {
  authenticate: ({ secret }) => authenticate(secret),
  getGrants: async ({ userId }) => ({ grants: await grantsOf(userId) }),
  async grantOwnership({ userId, resource }) {
    await addGrants([userId], [{ ...resource!, permissions: ['ADMIN'] }]);
    return {};
  },
  getUsers: async ({ ids }) => ({ users: (await Users.find({ _id: { $in: ids } }).lean()).map(toIdentity) }),
  getSettings: async () => ({ settings: Settings.fromPartial(await readSettings()) }),
  async getMailServers() {
    const { mainMailServer, alternativeMailServer } = await readSettings();
    return { urls: [mainMailServer, alternativeMailServer].flatMap((server) => (server ? smtpUrl(server) : [])) };
  },
});

export const groupResources = flatResources('group', Groups);
