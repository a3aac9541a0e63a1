import { AllOrNothing, newId, Problem, type User } from '@canvass/platform';
import { service } from '../context';
import { removeUnfinishedFiles, revealFiles } from '../files/model';
import { named } from '../names';
import { deleteReusable, Reusables, type Reusable } from './model';

async function abandon(_id: string): Promise<void> {
  const item = await Reusables.findOneAndUpdate(
    { _id, unfinished: { $exists: true } },
    { unfinished: 'abandoned' },
  ).lean();
  if (!item) return;
  await removeUnfinishedFiles(_id);
  await deleteReusable(item.type, _id);
}

export const reusableCreations = new AllOrNothing(service, 'unfinished_reusables', abandon);

/** Stores it for the user to administer. Like a survey, it is seen only once `furnish` is done, or never. */
export function createReusable(
  { name, ...content }: Pick<Reusable, 'type' | 'name' | 'size' | 'choices' | 'html'>,
  user: User,
  furnish?: (id: string) => Promise<unknown>,
) {
  const _id = newId();
  return reusableCreations.run(_id, async () => {
    const item: Reusable = { _id, ...named(name), ...content, updatedAt: new Date(), unfinished: 'growing' };
    await Reusables.insertMany([item], { lean: true });
    await service.access.grantOwnership(user, content.type, _id);
    await furnish?.(_id);
    await service.db.transaction(async (session) => {
      const { matchedCount } = await Reusables.updateOne(
        { _id, unfinished: 'growing' },
        { $unset: { unfinished: 1 } },
        { session },
      );
      if (!matchedCount)
        throw new Problem('unavailable', `Making the ${content.type} was interrupted. Start it again.`);
      await revealFiles(_id, session);
    });
    return { id: _id, name };
  });
}
