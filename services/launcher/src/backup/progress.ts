const EVERY_MS = 5000;

/** Gives a function that counts documents, and says how far the work is every few seconds. */
export function progressLine(verb: string) {
  let [count, saidAt] = [0, Date.now()];
  return (more: number, place: string) => {
    count += more;
    if (Date.now() - saidAt < EVERY_MS) return count;
    saidAt = Date.now();
    console.error(`${verb} ${count} documents, now at ${place}`);
    return count;
  };
}
