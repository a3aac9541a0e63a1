import { ConfigurationError, newId, type Config } from '@canvass/platform';
import { recordSignIn } from '../audit/model';
import { service } from '../context';
import { loginKeyOf, Users } from '../users/model';
import { replacePassword } from './password-reset';

/** The operator's way back in: a new password, no second step, and the account enabled. */
export async function recoverAccount(config: Config, login: string): Promise<string> {
  await service.db.open(config.MONGODB_URI, `${config.CANVASS_NAMESPACE}_${service.name}`);
  try {
    const user = await Users.findOne({ loginKey: loginKeyOf(login) }).lean();
    if (!user) throw new ConfigurationError(`There is no user "${login}".`);
    const password = newId(20);
    await replacePassword(user._id, password);
    await Users.updateOne({ _id: user._id }, { $set: { disabled: false }, $unset: { totp: 1 } });
    await recordSignIn(user, 'Reset a password by command', '');
    return password;
  } finally {
    await service.db.connection.close();
  }
}
