import { containing, findPage, listOf, pageQuery, route } from '@canvass/platform';
import type { ClientSession } from 'mongoose';
import { z } from 'zod';
import { service } from '../context';
import type { QueuedMail } from '../queue/model';

/** Addresses that get no more bulk mail, since sending to them harms the sender's reputation. */
export const StopList = service.db.model<{ _id: string; cause: string; reason: string; at: Date; about?: string }>(
  'stop_list',
  [[{ about: 1 }, { sparse: true }]],
);

export async function stop(
  { to, about }: QueuedMail,
  cause: string,
  reason: string | undefined,
  session: ClientSession,
) {
  await StopList.updateOne(
    { _id: to },
    { about, cause, reason: reason ?? '', at: new Date() },
    { upsert: true, session },
  );
}

export async function stoppedAmong(addresses: string[]): Promise<Map<string, string>> {
  const entries = addresses.length ? await StopList.find({ _id: { $in: addresses } }).lean() : [];
  return new Map(entries.map(({ _id, cause }) => [_id, `The address is on the stop list (${cause}).`]));
}

export const stopListRoutes = [
  route({
    method: 'get',
    path: '/mail/stopped',
    summary: 'List the addresses that get no bulk mail',
    access: 'superuser',
    query: pageQuery.extend({ search: z.string().max(254).default('') }),
    response: listOf(z.object({ address: z.string(), cause: z.string(), reason: z.string(), at: z.date() })),
    async handle({ query }) {
      const page = await findPage(StopList, { _id: containing(query.search) }, query);
      return {
        ...page,
        items: page.items.map(({ _id: address, cause, reason, at }) => ({ address, cause, reason, at })),
      };
    },
  }),
  route({
    method: 'post',
    path: '/mail/stopped/lift',
    summary: 'Take an address off the stop list',
    access: 'superuser',
    body: z.strictObject({ address: z.string().max(254).toLowerCase() }),
    handle: async ({ body }) => void (await StopList.deleteOne({ _id: body.address })),
  }),
];
