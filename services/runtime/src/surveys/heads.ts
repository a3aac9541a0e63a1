import { setTimeout as sleep } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import { inTime } from '../in-time';
import { Heads, type Head } from './model';

/**
 * A replica trusts a head for this long from the moment it asked for it, and whoever changes a head waits as long
 * before saying so. A change thus holds everywhere at once, with no message between replicas and no read for a page.
 */
const LEASE_MS = 150;

const PATIENCE_MS = 10_000;

interface Lease {
  askedAt: number;
  head: Promise<Head | undefined>;
  renewing?: boolean;
}

const leases = new LRUCache<string, Lease>({ max: 5_000 });
const lastKnown = new LRUCache<string, Head>({ max: 5_000 });

/** After a read has failed, requests do not wait for the next one to fail too. */
const AWAY_MS = 3_000;
let failedAt = -Infinity;

function ask(linkId: string): Lease {
  const askedAt = performance.now();
  const reading = Heads.findOne({ $or: [{ _id: linkId }, { customId: linkId }] }).lean();
  const head = inTime(reading.exec(), PATIENCE_MS).then(
    (found) => {
      failedAt = -Infinity;
      lastKnown.set(linkId, found ?? undefined);
      return found ?? undefined;
    },
    (error: unknown) => {
      // While the database is away, what was last known lets a respondent get the page back with its answers.
      if (!lastKnown.has(linkId)) throw error;
      failedAt = performance.now();
      return lastKnown.get(linkId);
    },
  );
  return { askedAt, head };
}

/** A survey's head, by its id or its custom id. */
export function headOf(linkId: string): Promise<Head | undefined> {
  let lease = leases.get(linkId);
  const age = lease ? performance.now() - lease.askedAt : Infinity;
  if (!lease || age >= LEASE_MS) {
    leases.set(linkId, (lease = ask(linkId)));
  } else if (age >= LEASE_MS / 2 && !lease.renewing) {
    const [current, renewal] = [lease, ask(linkId)];
    current.renewing = true;
    renewal.head.then(
      () => leases.get(linkId) === current && leases.set(linkId, renewal),
      () => {},
    );
  }
  if (performance.now() - failedAt > AWAY_MS || !lastKnown.has(linkId)) return lease.head;
  lease.head.catch(() => {});
  return Promise.resolve(lastKnown.get(linkId));
}

/** Has this replica read the head again. */
export function forgetHead({ _id, customId }: Head): void {
  leases.delete(_id);
  if (customId) leases.delete(customId);
}

/** Resolves when no replica can still be acting on a head from before now. */
export const headsSettled = () => sleep(LEASE_MS + 5);
