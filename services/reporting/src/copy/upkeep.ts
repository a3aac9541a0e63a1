import { ResponsesChanged } from '@canvass/contracts/runtime/v1/responses';
import { consume, currentTrace, gauge, on, route, traced } from '@canvass/platform';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { service } from '../context';
import { currentCopy, heldBytes, rebuiltCopy, releaseCopy } from './copies';
import { Manifests, removeCopy, storeCopy } from './stored-copies';

/** Changes gather for this long before the stored copy takes them. Analyses do not wait: they catch up themselves. */
const GATHER_MS = 5000;
const CLOCK_SKEW_MS = 1000;
const LEASE = 'store-copies';
const RELEASE = 'reporting-release';

/** Surveys whose next refresh is far enough ahead to cover a change that is told now. */
const justMarked = new LRUCache<string, true>({ max: 1000, ttl: GATHER_MS });

export const onResponsesChanged = consume(ResponsesChanged, async ({ surveyId, test, responses }) => {
  if (test || justMarked.has(surveyId)) return;
  // An event without responses tells of a finished import, after which nothing is left to gather.
  const dueAt = new Date(Date.now() + (responses.length ? GATHER_MS : 0));
  const mark = { $min: { dueAt }, $set: { trace: currentTrace() } };
  const before = await Manifests.findOneAndUpdate({ _id: surveyId }, mark, { upsert: true }).lean();
  const ttl = Math.min(+dueAt, +(before?.dueAt ?? dueAt)) - Date.now() - CLOCK_SKEW_MS;
  if (ttl > 0) justMarked.set(surveyId, true, { ttl });
});

async function storeNextDue(): Promise<boolean> {
  // The mark is moved before the work and cleared after it, unless a newer change has moved it back.
  const retryAt = new Date(Date.now() + 12 * GATHER_MS);
  const due = await Manifests.findOneAndUpdate({ dueAt: { $lte: new Date() } }, { dueAt: retryAt }).lean();
  if (!due) return false;
  const takeIn = async () => {
    const current = await currentCopy(due._id);
    await storeCopy(due._id, current);
    return current;
  };
  const copy = await traced('reporting takes in responses', takeIn, due.trace);
  const unchanged = { _id: due._id, dueAt: retryAt };
  await (copy.segments.length
    ? Manifests.updateOne(unchanged, { $unset: { dueAt: 1, trace: 1 } })
    : Manifests.deleteOne(unchanged));
  return true;
}

export function startUpkeep(): void {
  service.loop(LEASE, 1000, async () => {
    // Taking the lease is a write, which an idle service has no need of.
    if (await Manifests.exists({ dueAt: { $lte: new Date() } })) return service.leases.hold(LEASE, storeNextDue);
  });
  service.host.bus.listen<string>(RELEASE, releaseCopy);
  gauge('canvass_reporting_memory_bytes', 'Responses held in memory for analysis', async () => heldBytes());
}

export async function forgetCopy(surveyId: string): Promise<void> {
  await service.leases.await(LEASE, () => removeCopy(surveyId));
  releaseCopy(surveyId);
  service.host.bus.broadcast(RELEASE, surveyId);
}

export const rebuildRoute = route({
  method: 'post',
  path: '/surveys/{id}/analysis/rebuild',
  summary: 'Rebuild the copy of the responses that reports read',
  access: on('survey', 'ADMIN'),
  job: true,
  response: z.object({ responses: z.number() }),
  async handle({ params: { id } }) {
    await forgetCopy(id);
    const copy = await rebuiltCopy(id);
    await service.leases.await(LEASE, () => storeCopy(id, copy));
    return { responses: copy.segments.reduce((sum, { size }) => sum + size, 0) };
  },
});
