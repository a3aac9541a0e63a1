import type { ResponseRecord } from '@canvass/contracts/runtime/v1/responses';
import { newId, pace } from '@canvass/platform';
import type { Answers, Value } from '@canvass/survey';
import { dictionaryOf, encodeColumn, type Column } from './column';

export const SEGMENT_ROWS = 8192;
/** Respondents choose the names of URL parameters, so only the commonest get a column. */
const MOST_ATTRIBUTES = 300;

/** Columns besides the variables. No variable's code starts with "#" or "@". */
export const META = {
  id: '#id',
  language: '#language',
  version: '#version',
  page: '#page',
  seconds: '#seconds',
} as const;
export const attributeColumn = (name: string) => `@${name}`;

/**
 * Some thousand responses by column. A segment never changes, so a long export reads one consistent state.
 * Its rows are sorted by start and id, which hides the order in which anonymous responses came.
 */
export interface Segment {
  id: string;
  size: number;
  idHashes: Int32Array;
  revisions: Uint32Array;
  states: Uint8Array;
  startedAt: Float64Array;
  completedAt: Float64Array;
  columns: Map<string, Column>;
}

export function hashOf(id: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < id.length; at++) hash = Math.imul(hash ^ id.charCodeAt(at), 0x01000193);
  return hash | 0;
}

/** Reads one column row by row. */
export function readerOf(segment: Segment | undefined, name: string): (row: number) => Value | undefined {
  const column = segment?.columns.get(name);
  if (!column) return () => undefined;
  const dictionary = dictionaryOf(column);
  return (row) => dictionary[column.codes[row]!];
}

export function bytesOf({ size, columns }: Segment): number {
  const OVERHEAD = 500;
  return [...columns.values()].reduce(
    (sum, { codes, json }) => sum + codes.byteLength + json.length + OVERHEAD,
    size * 25,
  );
}

/** A row of the segment being built: a new record, or a row of the old segment. */
type Source = { id: string; startedAt: number; row: number; record?: ResponseRecord; answers?: Answers };

async function parse(records: ResponseRecord[], oldNames: Iterable<string>) {
  const names = new Set([...Object.values(META), ...oldNames]);
  const attributes = new Map([...names].filter((name) => name[0] === '@').map((name) => [name.slice(1), 1]));
  const sources: Source[] = [];
  for (const record of records) {
    const answers = JSON.parse(record.answersJson || '{}') as Answers;
    for (const code in answers) names.add(code);
    for (const name in record.attributes) attributes.set(name, (attributes.get(name) ?? 0) + 1);
    sources.push({ id: record.id, startedAt: record.startedAt, row: -1, record, answers });
    if (sources.length % 256 === 0) await pace();
  }
  const commonest = [...attributes].sort((a, b) => b[1] - a[1]).slice(0, MOST_ATTRIBUTES);
  for (const [name] of commonest) names.add(attributeColumn(name));
  return { sources, names };
}

function recordReader(name: string): (source: Source) => Value | undefined {
  const key = name.slice(1);
  if (name[0] === '#') return ({ record }) => record![key as keyof typeof META];
  if (name[0] === '@')
    return ({ record }) => (Object.hasOwn(record!.attributes, key) ? record!.attributes[key] : undefined);
  return ({ answers }) => answers![name];
}

/** A segment of new records and of the rows of an old one that were not dropped. Dropped values leave no trace. */
export async function buildSegment(
  records: ResponseRecord[],
  old?: Segment,
  dropped = new Set<number>(),
): Promise<Segment> {
  const { sources, names } = await parse(records, old?.columns.keys() ?? []);
  const oldId = readerOf(old, META.id);
  for (let row = 0; old && row < old.size; row++) {
    if (!dropped.has(row)) sources.push({ id: oldId(row) as string, startedAt: old.startedAt[row]!, row });
  }
  sources.sort((a, b) => a.startedAt - b.startedAt || (a.id < b.id ? -1 : 1));

  const columns = new Map<string, Column>();
  for (const name of [...names].sort()) {
    await pace();
    const [fromOld, fromRecord] = [readerOf(old, name), recordReader(name)];
    const column = encodeColumn(sources.length, (at) => {
      const source = sources[at]!;
      return source.record ? fromRecord(source) : fromOld(source.row);
    });
    if (column) columns.set(name, column);
  }
  return {
    id: newId(),
    size: sources.length,
    idHashes: new Int32Array(sources.map(({ id }) => hashOf(id))),
    revisions: new Uint32Array(sources.map(({ record, row }) => record?.revision ?? old!.revisions[row]!)),
    states: new Uint8Array(sources.map(({ record, row }) => record?.state ?? old!.states[row]!)),
    startedAt: new Float64Array(sources.map(({ startedAt }) => startedAt)),
    completedAt: new Float64Array(sources.map(({ record, row }) => record?.completedAt ?? old!.completedAt[row]!)),
    columns,
  };
}
