import { containing, pageQuery } from '@canvass/platform';
import { z } from 'zod';
import { service } from '../context';
import { linkOf } from './links';
import { batchesOf, FAILED, INVITEE_STATUSES, Invitees, type Owner } from './model';
import { progressOf, whoHasBegun } from './progress';

export const inviteeSchema = z
  .object({
    id: z.string(),
    email: z.string(),
    name: z.string(),
    attributes: z.record(z.string(), z.string()),
    status: z.enum(INVITEE_STATUSES),
    reason: z.string().nullable(),
    url: z.string().nullable().describe('Null in a reusable list'),
    sentAt: z.date().nullable(),
    reminders: z.number(),
    responded: z.enum(['no', 'started', 'finished']),
    responseId: z.string().nullable().describe('Null for an anonymous response'),
  })
  .meta({ id: 'Invitee' });

export type ShownInvitee = z.output<typeof inviteeSchema>;

export const selectionFields = z.object({
  search: z.string().max(200).optional(),
  only: z.enum(['all', 'responded', 'not-responded', 'failed']).default('all'),
});

export const listQuery = pageQuery.extend(selectionFields.shape);

const IDS_AT_ONCE = 2000;

/** The first batch often fills a page. When it does not, few have responded, so only those are read. */
async function* likelyResponded(owner: Owner, filter: object, after?: string) {
  const { value: first } = await batchesOf(owner.id, filter, after).next();
  if (!first?.length || !owner.surveyId) return;
  yield first;
  const later = (await whoHasBegun(owner.surveyId)).filter((id) => id > first.at(-1)!._id).sort();
  for (let start = 0; start < later.length; start += IDS_AT_ONCE) {
    const _id = { $in: later.slice(start, start + IDS_AT_ONCE) };
    yield await Invitees.find({ ...filter, ownerId: owner.id, _id })
      .sort({ _id: 1 })
      .lean();
  }
}

/** The invitees who fit, in the order of their adding, with what the runtime knows of them. */
export async function* selectInvitees(
  owner: Owner,
  selection: z.output<typeof selectionFields>,
  after?: string,
  step = Infinity,
) {
  const { search, only } = selection;
  const { baseUrl } = await service.settings.read();
  const filter = {
    ...(search && { $or: [{ email: containing(search) }, { name: containing(search) }] }),
    ...(only === 'failed' && { status: { $in: FAILED } }),
  };
  const batches =
    only === 'responded' ? likelyResponded(owner, filter, after) : batchesOf(owner.id, filter, after, step);
  for await (const batch of batches) {
    const progress = await progressOf(owner.surveyId, batch);
    const fitting = batch.filter(({ _id }) => only !== (progress.has(_id) ? 'not-responded' : 'responded'));
    yield fitting.map(
      ({ _id: id, email, name, attributes, status, reason, sentAt, remindedIn, leftPanel }): ShownInvitee => ({
        id,
        email,
        name,
        attributes,
        status: leftPanel ? 'opted-out' : status,
        reason: reason || null,
        url: owner.surveyId ? linkOf(baseUrl, owner.surveyId, id) : null,
        sentAt: sentAt ?? null,
        reminders: remindedIn?.length ?? 0,
        responded: progress.get(id)?.finished ? 'finished' : progress.has(id) ? 'started' : 'no',
        responseId: progress.get(id)?.responseId || null,
      }),
    );
  }
}

export async function listInvitees(owner: Owner, query: z.output<typeof listQuery>) {
  const items: ShownInvitee[] = [];
  const step = query.only.endsWith('responded') ? Infinity : query.limit + 1;
  for await (const batch of selectInvitees(owner, query, query.cursor, step)) {
    items.push(...batch);
    if (items.length > query.limit) return { items: items.slice(0, query.limit), next: items[query.limit - 1]!.id };
  }
  return { items, next: null };
}
