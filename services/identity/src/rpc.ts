import { IdentityServiceService, Settings } from '@canvass/contracts/identity/v1/identity';
import { ResourcesServiceService } from '@canvass/contracts/platform/v1/resources';
import { containing, implement } from '@canvass/platform';
import { addGrants, grantsOf } from './grants/model';
import { Groups, type StoredGroup } from './groups/model';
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

const asResources = (groups: StoredGroup[]) => ({
  resources: groups.map(({ _id, name }) => ({ type: 'group', id: _id, name, ancestors: [], place: '' })),
});

export const groupResources = implement(ResourcesServiceService, {
  locate: async ({ resources }) =>
    asResources(await Groups.find({ _id: { $in: resources.map(({ id }) => id) } }).lean()),
  async search({ text, within }) {
    const filter = { name: containing(text), ...(within.length && { _id: { $in: within.map(({ id }) => id) } }) };
    return asResources(await Groups.find(filter).sort({ name: 1 }).limit(50).lean());
  },
});
