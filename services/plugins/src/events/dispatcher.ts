import type { Loop } from '@canvass/platform';
import { service } from '../context';
import { hosted } from '../host/registry';
import { postWebhook } from '../webhooks/post';
import { Deliveries, type Delivery } from './deliveries';
import { dataOf } from './responses';
import { busOf, listenersFor } from './types';

/** Seconds before each new attempt: about three days in all. */
const BACK_OFF = [2, 10, 60, 300, 1800, 7200, 18_000, 36_000, 72_000, 86_400];
const AT_ONCE = { plugin: 1, webhook: 8 };
const MOST_TARGETS = 50;

const busy = new Map<string, Promise<unknown>>();
let loop: Loop | undefined;
let stopping = false;

async function toPlugin({ target, event }: Delivery, data: object): Promise<string> {
  const plugin = hosted.get(target)!;
  const { id, type, resource } = event;
  await plugin.call('deliver', listenersFor(plugin.description!.listeners, event), {
    id,
    type,
    resource,
    bus: busOf(type),
    data,
  });
  return 'Handled';
}

async function attempt(delivery: Delivery): Promise<void> {
  const { _id, kind, event, attempts } = delivery;
  const settle = (state: Delivery['state'], outcome: string) =>
    Deliveries.updateOne({ _id }, { $set: { state, outcome, attempts: attempts + 1 }, $unset: { dueAt: 1 } });
  const data = await dataOf(event);
  if (!data) return void (await settle('dropped', 'The response has been deleted.'));
  const result = await (kind === 'plugin' ? toPlugin : postWebhook)(delivery, data).catch((error: Error) => error);
  if (typeof result === 'string') await settle('delivered', result);
  else if (attempts >= BACK_OFF.length) await settle('failed', result.message);
  else
    await Deliveries.updateOne(
      { _id },
      { attempts: attempts + 1, outcome: result.message, dueAt: new Date(Date.now() + BACK_OFF[attempts]! * 1000) },
    );
}

/** A plugin's events wait, without using up their attempts, for as long as it is not running. */
const isReachable = ({ kind, target }: Pick<Delivery, 'kind' | 'target'>) =>
  kind === 'webhook' || hosted.get(target)?.status === 'running';

async function drain(to: Pick<Delivery, 'kind' | 'target'>, leaseLost: AbortSignal): Promise<void> {
  while (!stopping && !leaseLost.aborted && isReachable(to)) {
    const due = await Deliveries.find({ target: to.target, state: 'pending', dueAt: { $lte: new Date() } })
      .sort({ dueAt: 1 })
      .limit(AT_ONCE[to.kind])
      .lean();
    if (!due.length) return;
    await Promise.all(due.map(attempt));
  }
}

/** Each target is served by itself, so a slow one holds up no other. */
async function dispatch(): Promise<void> {
  const targets = await Deliveries.aggregate<{ _id: string; kind: Delivery['kind'] }>([
    { $match: { state: 'pending' } },
    { $sort: { target: 1, dueAt: 1 } },
    { $group: { _id: '$target', kind: { $first: '$kind' }, dueAt: { $first: '$dueAt' } } },
    { $match: { dueAt: { $lte: new Date() } } },
  ]);
  for (const { _id: target, kind } of targets) {
    if (busy.has(target) || busy.size >= MOST_TARGETS || !isReachable({ kind, target })) continue;
    const draining = service.leases
      .hold(`deliveries ${target}`, (leaseLost) => drain({ kind, target }, leaseLost))
      .catch((err: unknown) => service.log.warn({ err }, 'Delivering events was interrupted'))
      .finally(() => busy.delete(target));
    busy.set(target, draining);
  }
}

export const wakeDispatcher = () => loop?.wake();

export function startDispatcher(): void {
  loop = service.loop('Delivering events', 1000, dispatch);
}

export async function stopDispatcher(): Promise<void> {
  stopping = true;
  await Promise.all(busy.values());
}
