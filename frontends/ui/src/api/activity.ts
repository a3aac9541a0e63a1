import { ref } from 'vue';

/** How many requests and page loads the user is waiting for. */
export const pendingWork = ref(0);
let isQuiet = false;

export function tracked<T>(work: Promise<T>): Promise<T> {
  if (isQuiet) return work;
  // Counted outside the caller's effect, which would otherwise depend on the count.
  queueMicrotask(() => pendingWork.value++);
  return work.finally(() => pendingWork.value--);
}

/** The requests that `start` sends are refreshes, which nobody waits for. */
export function quietly<T>(start: () => T): T {
  isQuiet = true;
  try {
    return start();
  } finally {
    isQuiet = false;
  }
}
