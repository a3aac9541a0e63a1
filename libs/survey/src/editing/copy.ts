/** A deep copy. It goes through JSON because the editor's reactive proxies cannot be cloned structurally. */
export const copyOf = <T>(value: T): T => JSON.parse(JSON.stringify(value));

/** Applies a change to a copy and gives the copy. */
export function edited<T>(value: T, change: (copy: T) => void): T {
  const copy = copyOf(value);
  change(copy);
  return copy;
}

/** The first of `prefix1`, `prefix2`… that is not taken. */
export function freeCode(prefix: string, taken: Iterable<string>, from = 1): string {
  const used = new Set(taken);
  let number = from;
  while (used.has(prefix + number)) number++;
  return prefix + number;
}

export const codesOf = (items: { code: string }[]) => items.map(({ code }) => code);
