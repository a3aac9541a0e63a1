/** Both sides changed the same value. */
export class MergeConflict extends Error {}

type Tree = Record<string, unknown>;

const isTree = (value: unknown): value is Tree => typeof value === 'object' && value !== null && !Array.isArray(value);
const isCodedList = (value: unknown): value is { code: string }[] =>
  Array.isArray(value) && value.every((item) => isTree(item) && typeof item.code === 'string');

export function same(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => same(item, b[index]));
  return isTree(a) && isTree(b) ? Object.keys({ ...a, ...b }).every((key) => same(a[key], b[key])) : a === b;
}

/** Only one side may have added, removed or reordered; the items themselves merge by code. */
function mergeLists(...sides: { code: string }[][]): unknown[] {
  const [base, mine, theirs] = sides.map((list) => new Map(list.map((item) => [item.code, item])));
  const [baseOrder, myOrder, theirOrder] = sides.map((list) => list.map(({ code }) => code));
  const order = merge(baseOrder, myOrder, theirOrder) as string[];
  const merged = new Map(
    [...baseOrder!, ...order].map((code) => [code, merge(base!.get(code), mine!.get(code), theirs!.get(code))]),
  );
  return order.map((code) => merged.get(code));
}

/** Combines two edits of one document, or throws a MergeConflict where neither can be kept without losing the other. */
export function merge(base: unknown, mine: unknown, theirs: unknown): unknown {
  if (same(mine, base) || same(mine, theirs)) return theirs;
  if (same(theirs, base)) return mine;
  if (isCodedList(base) && isCodedList(mine) && isCodedList(theirs)) return mergeLists(base, mine, theirs);
  if (!isTree(base) || !isTree(mine) || !isTree(theirs)) throw new MergeConflict();
  const entries = Object.keys({ ...mine, ...theirs }).map((key) => [key, merge(base[key], mine[key], theirs[key])]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
