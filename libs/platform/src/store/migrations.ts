import { ConfigurationError } from '../config';
import type { Database } from './database';
import type { Leases } from './leases';

export interface Migration {
  /** 1, 2, 3 and so on. A released migration never changes. */
  number: number;
  /** Must be harmless to repeat: a crash can come between it and its record. */
  up(): Promise<void>;
}

/** A collection that holds a document for as long as `canvass restore` has not finished. */
export const RESTORE_MARK = 'unfinished_restore';

/** Brings the data up to date, once however many replicas start together, and refuses data from newer code. */
export async function migrate(database: Database, leases: Leases, migrations: Migration[]): Promise<void> {
  if (await database.connection.collection(RESTORE_MARK).findOne()) {
    throw new ConfigurationError('A restore into this database has not finished. Wait for it, or run it again.');
  }
  const applied = database.connection.collection<{ _id: number; at: Date }>('migrations');
  const known = Math.max(0, ...migrations.map(({ number }) => number));
  const storedNumber = async () => (await applied.find().sort({ _id: -1 }).limit(1).next())?._id ?? 0;
  const stored = await storedNumber();
  if (stored > known) {
    throw new ConfigurationError(
      `The database ${database.connection.name} is at migration ${stored}, and this version of Canvass knows only ${known}. ` +
        'Run the newer version, or restore a backup made by this one.',
    );
  }
  if (stored === known) return;
  await leases.await('migrations', async () => {
    const done = await storedNumber();
    for (const migration of migrations.filter(({ number }) => number > done).sort((a, b) => a.number - b.number)) {
      await migration.up();
      await applied.insertOne({ _id: migration.number, at: new Date() });
    }
  });
}
