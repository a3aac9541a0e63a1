/** FNV-1a. Not for secrets. */
export function hashText(text: string, start = 0x811c9dc5): number {
  let hash = start;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash >>> 0;
}

/** Gives numbers from 0 up to 1. */
export type Random = () => number;

/** Mulberry32: the same seed and key give the same numbers on every machine. */
export function seededRandom(seed: number, key = ''): Random {
  let state = hashText(`${seed}:${key}`);
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** Shuffles a copy. Items that are fixed keep their places. */
export function shuffled<T>(items: T[], random: Random, isFixed: (item: T) => boolean = () => false): T[] {
  const free = items.filter((item) => !isFixed(item));
  for (let last = free.length - 1; last > 0; last--) {
    const picked = Math.floor(random() * (last + 1));
    [free[last], free[picked]] = [free[picked]!, free[last]!];
  }
  return items.map((item) => (isFixed(item) ? item : free.pop()!));
}
