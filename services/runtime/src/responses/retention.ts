import type { Loop } from '@canvass/platform';
import { service } from '../context';
import { Heads } from '../surveys/model';
import { removeUnusedUploads } from '../uploads/store';
import { isLive, Responses } from './model';
import { removeResponses } from './remove';

const DAY_MS = 86_400_000;

async function applyRetention(): Promise<void> {
  const heads = await Heads.find({ retentionDays: { $gt: 0 } }).lean();
  for (const { _id: set, retentionDays } of heads) {
    const expired = { changedAt: { $lt: Date.now() - retentionDays! * DAY_MS } };
    if (await Responses.exists({ set, state: isLive, ...expired })) await removeResponses(set, expired);
  }
}

let housekeeping: Loop | undefined;

export const wakeHousekeeping = () => housekeeping?.wake();

export function startHousekeeping(): void {
  housekeeping = service.every('Deleting expired responses', 10 * 60_000, async () => {
    await applyRetention();
    await removeUnusedUploads();
  });
}
