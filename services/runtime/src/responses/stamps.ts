import { responseCollection } from './model';

/** Covers writes under way on other replicas, and the difference between their clocks. */
const MARGIN_MS = 2_000;

/** Whether a write has taken so long that another replica's feed may pass it by. Half the margin is left for clocks. */
export const wasSlow = (changedAt: number) => Date.now() - changedAt > MARGIN_MS / 2;

const underWay = new Set<{ at: number }>();
let lastDoubtful = 0;

/** Runs a write that sets `changedAt`, so that the change feed does not move past it before it is stored. */
export async function stamped<T>(write: (changedAt: number) => Promise<T>): Promise<T> {
  const stamp = { at: Date.now() };
  let hasFailed = true;
  underWay.add(stamp);
  try {
    const result = await write(stamp.at);
    hasFailed = false;
    return result;
  } finally {
    underWay.delete(stamp);
    // A write that seems to have failed can still land, at any time.
    if (hasFailed || wasSlow(stamp.at)) lastDoubtful = Math.max(lastDoubtful, stamp.at);
  }
}

const stampsUnderWay = () => [...underWay].map(({ at }) => at);

/** A time before which every change can now be read. */
export const settledUntil = () => Math.min(Date.now() - MARGIN_MS, ...stampsUnderWay());

/** This replica's changes up to this time may have landed behind a feed, and need a new stamp. */
export const doubtfulUntil = () => Math.max(lastDoubtful, ...stampsUnderWay().filter(wasSlow));

const HOUR_MS = 3_600_000;
const LONGEST_WRITE_MS = 60_000;

/**
 * What a fully anonymous response gets for a stamp: the end of the hour. It tells neither the moment nor the order,
 * and the feed still gives the response, again and again, until that hour is over.
 */
export const blurredStamp = (changedAt: number) => Math.ceil((changedAt + LONGEST_WRITE_MS) / HOUR_MS) * HOUR_MS;

const MOST_RESTAMPS = 3;

/** Puts responses back in front of every feed. */
export async function restamp(filter: object): Promise<void> {
  for (let attempt = 0; attempt < MOST_RESTAMPS; attempt++) {
    const began = Date.now();
    await stamped((now) => {
      const changedAt = { $cond: [{ $eq: ['$anonymity', 'full'] }, blurredStamp(now), now] };
      return responseCollection().updateMany(filter, [{ $set: { changedAt } }]);
    });
    if (!wasSlow(began)) return;
  }
}
