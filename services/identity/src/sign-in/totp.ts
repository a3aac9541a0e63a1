import { hashSecret, newId } from '@canvass/platform';
import { Secret, TOTP } from 'otpauth';
import { service } from '../context';
import { Users, type StoredUser } from '../users/model';

const PURPOSE = 'totp';
const RECOVERY_CODES = 10;

const generator = (secret: string, label = '') => new TOTP({ issuer: 'Canvass', label, secret });
const plain = (code: string) => code.toLowerCase().replace(/[\s-]/g, '');

export async function beginTotp(user: StoredUser): Promise<{ secret: string; uri: string }> {
  const secret = new Secret({ size: 20 }).base32;
  const totp = {
    sealedSecret: service.keys.encrypt(PURPOSE, secret),
    confirmed: false,
    lastStep: 0,
    recoveryHashes: [],
  };
  await Users.updateOne({ _id: user._id }, { totp });
  return { secret, uri: generator(secret, user.login).toString() };
}

/** Turns the second step on, with a fresh set of recovery codes. */
export async function issueRecoveryCodes(user: StoredUser): Promise<string[]> {
  const codes = Array.from({ length: RECOVERY_CODES }, () => `${newId(6)}-${newId(6)}`);
  const hashes = codes.map((code) => hashSecret(plain(code)));
  await Users.updateOne({ _id: user._id }, { 'totp.confirmed': true, 'totp.recoveryHashes': hashes });
  return codes;
}

/** Accepts a code from the app or a recovery code, each only once. */
export async function spendCode({ _id, totp }: StoredUser, typed: string): Promise<boolean> {
  const secret = totp && service.keys.decrypt(PURPOSE, totp.sealedSecret);
  const [token, timestamp] = [plain(typed), Date.now()];
  const drift = secret && /^\d{6}$/.test(token) ? generator(secret).validate({ token, timestamp, window: 1 }) : null;
  if (drift !== null) {
    const step = TOTP.counter({ timestamp }) + drift;
    return (
      (await Users.updateOne({ _id, 'totp.lastStep': { $lt: step } }, { 'totp.lastStep': step })).modifiedCount > 0
    );
  }
  const recovery = { 'totp.recoveryHashes': hashSecret(token) };
  return (await Users.updateOne({ _id, ...recovery }, { $pull: recovery })).modifiedCount > 0;
}
