import { ResourcesServiceService } from '@canvass/contracts/platform/v1/resources';
import type { Model } from 'mongoose';
import { implement } from '../rpc/server';
import { containing } from '../store/paging';
import type { ResourceType } from './permissions';

const MOST_FOUND = 50;

type Named = { _id: string; name: string };

/** Lets permissions be granted on the documents of one collection, which have a name and lie in no folder. */
export function flatResources<T extends Named>(type: ResourceType, model: Model<T>) {
  async function find(filter: object, limit?: number) {
    const found = await model.find(filter, 'name', { sort: { name: 1 }, limit }).lean<Named[]>();
    return { resources: found.map(({ _id: id, name }) => ({ type, id, name, ancestors: [], place: '' })) };
  }
  const among = (resources: { id: string }[]) => ({ _id: { $in: resources.map(({ id }) => id) } });
  return implement(ResourcesServiceService, {
    locate: ({ resources }) => find(among(resources)),
    search: ({ text, within }) => find({ name: containing(text), ...(within.length && among(within)) }, MOST_FOUND),
  });
}
