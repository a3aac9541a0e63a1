export interface Messages {
  [key: string]: string | Messages;
}

/** Merges message trees. A later one wins. */
export function mergeMessages(trees: Messages[]): Messages {
  const merged: Messages = {};
  for (const [key, value] of trees.flatMap((tree) => Object.entries(tree))) {
    const earlier = merged[key];
    merged[key] = typeof value === 'object' && typeof earlier === 'object' ? mergeMessages([earlier, value]) : value;
  }
  return merged;
}
