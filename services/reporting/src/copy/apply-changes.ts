import { ResponseState, type ResponseRecord } from '@canvass/contracts/runtime/v1/responses';
import { pace } from '@canvass/platform';
import { buildSegment, hashOf, META, readerOf, SEGMENT_ROWS, type Segment } from './segment';

const isKept = (record: ResponseRecord) => record.state !== ResponseState.RESPONSE_STATE_DELETED;

function newestById(records: ResponseRecord[]): Map<string, ResponseRecord> {
  const newest = new Map<string, ResponseRecord>();
  for (const record of records) {
    if (record.revision >= (newest.get(record.id)?.revision ?? 0)) newest.set(record.id, record);
  }
  return newest;
}

/** Finds a few ids among a million by scanning their hashes, which spares an index of them all. */
function rowFinder(ids: Iterable<string>): (segment: Segment) => number[] {
  const hashes = new Set([...ids].map(hashOf));
  const sieve = new Uint8Array(2 ** 18);
  for (const hash of hashes) sieve[hash >>> 14] = 1;
  return ({ idHashes }) => {
    const rows: number[] = [];
    for (let row = 0; row < idHashes.length; row++) {
      if (sieve[idHashes[row]! >>> 14] && hashes.has(idHashes[row]!)) rows.push(row);
    }
    return rows;
  };
}

/** The segments with these changes in them. Records that are already there change nothing, not even a segment's id. */
export async function applyChanges(segments: Segment[], records: ResponseRecord[], capacity = SEGMENT_ROWS) {
  if (!records.length) return segments;
  const pending = newestById(records);
  const candidatesIn = rowFinder(pending.keys());
  const plans = [];
  for (const segment of segments) {
    await pace();
    const plan = { segment, dropped: new Set<number>(), added: [] as ResponseRecord[] };
    let idAt: ReturnType<typeof readerOf> | undefined;
    for (const row of candidatesIn(segment)) {
      const record = pending.get((idAt ??= readerOf(segment, META.id))(row) as string);
      if (!record) continue;
      pending.delete(record.id);
      if (record.revision <= segment.revisions[row]!) continue;
      plan.dropped.add(row);
      if (isKept(record)) plan.added.push(record);
    }
    plans.push(plan);
  }

  const fresh = [...pending.values()].filter(isKept);
  const last = plans.at(-1);
  last?.added.push(...fresh.splice(0, capacity - last.segment.size));
  const result: Segment[] = [];
  for (const { segment, dropped, added } of plans) {
    result.push(dropped.size || added.length ? await buildSegment(added, segment, dropped) : segment);
  }
  while (fresh.length) result.push(await buildSegment(fresh.splice(0, capacity)));
  return result.filter((segment) => segment.size);
}
