import { computed, shallowReactive } from 'vue';

const MOST_STEPS = 200;
const MOST_CHARACTERS = 30_000_000;

/** Undo and redo over snapshots of text. */
export function createHistory(initial: string) {
  const past = shallowReactive<string[]>([]);
  const future = shallowReactive<string[]>([]);
  let current = initial;

  function step(from: string[], to: string[]): string {
    if (from.length) {
      to.push(current);
      current = from.pop()!;
    }
    return current;
  }

  return {
    canUndo: computed(() => past.length > 0),
    canRedo: computed(() => future.length > 0),
    undo: () => step(past, future),
    redo: () => step(future, past),
    record(snapshot: string) {
      if (snapshot === current) return;
      past.push(current);
      if (past.length > MOST_STEPS || past.length * snapshot.length > MOST_CHARACTERS) past.shift();
      future.length = 0;
      current = snapshot;
    },
    /** Starts afresh, so that undo cannot take back what somebody else did. */
    reset(snapshot: string) {
      past.length = future.length = 0;
      current = snapshot;
    },
  };
}
