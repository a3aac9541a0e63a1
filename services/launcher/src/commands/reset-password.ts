import { recoverAccount } from '@canvass/identity/sign-in/recover';
import { ConfigurationError } from '@canvass/platform';
import { withServers } from '../servers';

export async function resetPassword([login]: string[]): Promise<void> {
  if (!login) throw new ConfigurationError('Name the user: canvass reset-password LOGIN');
  const password = await withServers((config) => recoverAccount(config, login));
  console.log(
    `The password of ${login} is now ${password}\nTheir sessions and tokens have ended, and two-step sign-in is off.`,
  );
}
