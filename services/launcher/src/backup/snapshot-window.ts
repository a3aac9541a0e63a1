import type { MongoClient } from '../mongo-client';

const WINDOW = 'minSnapshotHistoryWindowInSeconds';

/**
 * MongoDB forgets a snapshot after five minutes. This lengthens that time as the work goes on, and puts it back at the
 * end. It grows in steps, so that a backup that is killed leaves it no longer than the backup took.
 */
export async function keepingSnapshot<T>(client: MongoClient, work: () => Promise<T>): Promise<T> {
  const admin = client.db('admin');
  const reply = await admin.command({ getParameter: 1, [WINDOW]: 1 }).catch(() => undefined);
  const usual: number | undefined = reply?.[WINDOW];
  // A user who may not change the server can still make a short backup.
  if (!usual) return work();
  const setWindow = (seconds: number) =>
    admin.command({ setParameter: 1, [WINDOW]: Math.ceil(seconds) }).catch(() => {});
  const began = Date.now();
  let raising: Promise<unknown> | undefined;
  const timer = setInterval(() => (raising = setWindow(usual + (Date.now() - began) / 1000)), (usual * 1000) / 4);
  try {
    return await work();
  } finally {
    clearInterval(timer);
    if (raising) await raising.then(() => setWindow(usual));
  }
}
