/** Stores one batch while the next is read. Whichever side fails, nothing is still being stored when this ends. */
export async function overlapping<Batch>(batches: AsyncIterable<Batch>, store: (batch: Batch) => Promise<unknown>) {
  let storing: Promise<unknown> | undefined;
  try {
    for await (const batch of batches) {
      await storing;
      (storing = store(batch)).catch(() => {});
    }
  } finally {
    await storing;
  }
}
