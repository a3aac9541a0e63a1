import { newId, newOrderedId, Problem } from '@canvass/platform';
import { service } from '../context';
import { admit } from './links';
import { emailKeyOf, exclusively, Invitees, type Invitee, type Owner, type Person } from './model';
import { removeInvitees } from './remove';

const MOST_INVITEES = 1_000_000;

/** An import that is under way. One that is found by the next holder of the lease was cut off. */
const Imports = service.db.model<{ _id: string; surveyId?: string; importId: string }>('imports');

export async function undoBrokenImport(ownerId: string): Promise<void> {
  const broken = await Imports.findById(ownerId).lean();
  if (!broken) return;
  await removeInvitees({ id: ownerId, surveyId: broken.surveyId }, { importId: broken.importId });
  await Imports.deleteOne({ _id: ownerId });
}

export const unfinishedImports = async () => (await Imports.find().lean()).map(({ _id }) => _id);

async function newcomers(ownerId: string, importId: string, people: Person[]): Promise<Invitee[]> {
  const keys = people.map(({ email }) => emailKeyOf(email));
  const known = await Invitees.find({ ownerId, emailKey: { $in: keys } }, { _id: 0, emailKey: 1 }).lean();
  const seen = new Set(known.map(({ emailKey }) => emailKey));
  return people.flatMap((person, index): Invitee[] => {
    const emailKey = keys[index]!;
    if (seen.has(emailKey)) return [];
    seen.add(emailKey);
    return [{ ...person, _id: newOrderedId(), ownerId, emailKey, status: 'pending', importId }];
  });
}

/** Adds everyone who is not there yet, or nobody if the source or a server fails on the way. */
export function addInvitees(owner: Owner, source: AsyncIterable<Person[]>) {
  return exclusively(owner.id, async () => {
    await undoBrokenImport(owner.id);
    const importId = newId(8);
    const before = await Invitees.countDocuments({ ownerId: owner.id });
    const counts = { imported: 0, duplicates: 0 };
    await Imports.insertMany([{ _id: owner.id, surveyId: owner.surveyId, importId }], { lean: true });
    let admitting: Promise<void> | undefined;
    try {
      for await (const people of source) {
        const fresh = await newcomers(owner.id, importId, people);
        counts.imported += fresh.length;
        counts.duplicates += people.length - fresh.length;
        if (before + counts.imported > MOST_INVITEES)
          throw new Problem('too-large', `The limit is ${MOST_INVITEES} invitees.`);
        if (fresh.length) await Invitees.collection.insertMany(fresh as never[]);
        // The runtime takes in one batch while the next is read.
        await admitting;
        if (owner.surveyId) (admitting = admit(owner.surveyId, fresh)).catch(() => {});
      }
      await admitting;
    } catch (error) {
      await admitting?.catch(() => {});
      await undoBrokenImport(owner.id).catch(() => {});
      throw error;
    }
    await Imports.deleteOne({ _id: owner.id });
    return counts;
  });
}
