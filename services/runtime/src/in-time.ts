import { Problem } from '@canvass/platform';

/** Gives up on a database that hangs, as an outage. The work itself may still finish. */
export function inTime<T>(work: Promise<T>, patienceMs: number): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Problem('unavailable', 'The database does not answer.')), patienceMs);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
