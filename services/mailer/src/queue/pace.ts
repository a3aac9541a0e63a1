import { isDuplicateKey } from '@canvass/platform';
import { service } from '../context';

const Pace = service.db.model<{ _id: string; nextAt: Date; perMinute: number }>('pace');

/** Books the time that some mails take at the set rate, for all replicas together. False while it is too early. */
export async function bookTurn(count: number, perMinute: number): Promise<boolean> {
  const free = { _id: 'bulk', $or: [{ nextAt: { $lte: new Date() } }, { perMinute: { $ne: perMinute } }] };
  const nextAt = new Date(Date.now() + (count * 60_000) / perMinute);
  try {
    await Pace.updateOne(free, { nextAt, perMinute }, { upsert: true });
    return true;
  } catch (error) {
    if (isDuplicateKey(error)) return false;
    throw error;
  }
}
