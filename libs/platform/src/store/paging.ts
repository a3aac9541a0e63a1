import type { Model, QueryFilter } from 'mongoose';
import { z } from 'zod';
import { invalidField } from '../problem';

export const pageQuery = z.object({
  limit: z.coerce.number().int().min(1).max(1000).default(50),
  cursor: z.string().max(2000).optional(),
});

export const listOf = <T extends z.ZodType>(item: T) => z.object({ items: z.array(item), next: z.string().nullable() });

const position = z.tuple([z.union([z.string(), z.number()]), z.string(), z.boolean()]);

function readCursor(cursor: string): [value: string | number | Date, id: string] {
  try {
    const [value, id, isDate] = position.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
    const read = isDate ? z.date().parse(new Date(value)) : value;
    return [read, id];
  } catch {
    throw invalidField('cursor', 'This is not a cursor from an earlier page.');
  }
}

/** One page by keyset, so that the last page of a long list is as quick as the first. `by` must be in every document. */
export async function findPage<T extends { _id: string }>(
  model: Model<T>,
  filter: QueryFilter<T>,
  query: z.output<typeof pageQuery>,
  {
    by = '_id',
    descending = false,
    unique = by === '_id',
  }: { by?: keyof T & string; descending?: boolean; unique?: boolean } = {},
): Promise<{ items: T[]; next: string | null }> {
  const [beyond, direction] = descending ? (['$lt', -1] as const) : (['$gt', 1] as const);
  const items: T[] = [];
  async function read(range: object, order: string[]): Promise<void> {
    const sort = Object.fromEntries(order.map((key) => [key, direction]));
    const found = model.find({ $and: [filter, range] } as QueryFilter<T>).sort(sort);
    items.push(...(await found.limit(query.limit + 1 - items.length).lean<T[]>()));
  }

  const [value, id] = query.cursor ? readCursor(query.cursor) : [];
  // The rest of a tie, then what lies beyond it. As one `$or`, MongoDB would read all that came before.
  if (query.cursor && !unique) await read({ [by]: value, _id: { [beyond]: id } }, ['_id']);
  if (items.length <= query.limit)
    await read(query.cursor ? { [by]: { [beyond]: value } } : {}, unique ? [by] : [by, '_id']);
  if (items.length <= query.limit) return { items, next: null };
  items.pop();
  const last = items.at(-1)!;
  const next = Buffer.from(JSON.stringify([last[by], last._id, last[by] instanceof Date])).toString('base64url');
  return { items, next };
}

/** Matches the text anywhere, in any letter case. The text stays text. */
export const containing = (text: string) =>
  new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('\0', '\\x00'), 'i');
