/** Covers writes under way on other replicas, and the difference between their clocks. */
const MARGIN_MS = 1_000;

const underWay = new Set<{ at: number }>();

/** Runs a write that sets `changedAt`, so that the change feed does not move past it before it is stored. */
export async function stamped<T>(write: (changedAt: number) => Promise<T>): Promise<T> {
  const stamp = { at: Date.now() };
  underWay.add(stamp);
  try {
    return await write(stamp.at);
  } finally {
    underWay.delete(stamp);
  }
}

/** A time before which every change can now be read. */
export const settledUntil = () => Math.min(Date.now() - MARGIN_MS, ...[...underWay].map(({ at }) => at));

/** Whether a write took so long that another replica's feed may have passed it by. */
export const wasSlow = (changedAt: number) => Date.now() - changedAt > MARGIN_MS;
