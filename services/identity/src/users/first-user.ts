import { newId, readEnvironment } from '@canvass/platform';
import { z } from 'zod';
import { service } from '../context';
import { createUser, Users } from './model';

const environment = z.object({ CANVASS_ADMIN_PASSWORD: z.string().optional() });

export async function createFirstUser(): Promise<void> {
  if (await Users.exists({})) return;
  await service.leases.await('first-user', async () => {
    if (await Users.exists({})) return;
    const given = readEnvironment(environment).CANVASS_ADMIN_PASSWORD;
    const password = given ?? newId(20);
    const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
    await createUser({ login: 'admin', name: 'Administrator', password, superuser: true, timeZone: timeZone || 'UTC' });
    const told = given ? 'the password in CANVASS_ADMIN_PASSWORD' : `the password ${password} (shown only now)`;
    console.log(`Sign in as admin with ${told}`);
  });
}
