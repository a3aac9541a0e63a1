import { Newcomers, newId, newOrderedId, overlapping, Problem } from '@canvass/platform';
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

// Field by field, here and on the way to the runtime: spreading took a sixth of a large import's time.
const toInvitee = ({ email, name, attributes, panelistId }: Person, ownerId: string, importId: string): Invitee => ({
  _id: newOrderedId(),
  ownerId,
  email,
  emailKey: emailKeyOf(email),
  name,
  attributes,
  panelistId,
  status: 'pending',
  importId,
});

/** Adds everyone who is not there yet, or nobody if the source or a server fails on the way. */
export function addInvitees(owner: Owner, source: AsyncIterable<Person[]>) {
  return exclusively(owner.id, async () => {
    await undoBrokenImport(owner.id);
    const importId = newId(8);
    const before = await Invitees.countDocuments({ ownerId: owner.id });
    const newcomers = new Newcomers(Invitees, { ownerId: owner.id }, 'emailKey');
    await Imports.insertMany([{ _id: owner.id, surveyId: owner.surveyId, importId }], { lean: true });
    let admitting: Promise<void> | undefined;
    try {
      await overlapping(source, async (people) => {
        const offered = people.map((person) => toInvitee(person, owner.id, importId));
        const fresh = await newcomers.insert(offered);
        if (before + newcomers.counts.imported > MOST_INVITEES)
          throw new Problem('too-large', `The limit is ${MOST_INVITEES} invitees.`);
        // The runtime takes in one batch while the next is stored.
        await admitting;
        if (owner.surveyId) (admitting = admit(owner.surveyId, fresh)).catch(() => {});
      });
      await admitting;
    } catch (error) {
      await admitting?.catch(() => {});
      await undoBrokenImport(owner.id).catch(() => {});
      throw error;
    }
    await Imports.deleteOne({ _id: owner.id });
    return newcomers.counts;
  });
}
