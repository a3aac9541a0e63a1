import { ResourcesServiceService, type Resource, type ResourceRef } from '@canvass/contracts/platform/v1/resources';
import { containing, implement, LIBRARY_FOLDER } from '@canvass/platform';
import { folderRefs, Folders, pathsOf, type FolderPath } from '../folders/model';
import { foldersWithin } from '../folders/visibility';
import { ancestorsOf, REUSABLE_TYPES, Reusables } from '../reusables/model';
import { Surveys } from '../surveys/model';
import { FINISHED } from '../unfinished';

const MOST_FOUND = 50;
const LIBRARIES: Resource = { ...LIBRARY_FOLDER, name: 'Question libraries', ancestors: [], place: '' };

const idsOf = (refs: ResourceRef[], type: string) => refs.filter((ref) => ref.type === type).map(({ id }) => id);

function placed(type: string, { _id: id, name }: { _id: string; name: string }, path: FolderPath = []): Resource {
  const ancestors = folderRefs(path.map((folder) => folder.id));
  return { type, id, name, ancestors, place: path.map((folder) => folder.name).join(' / ') };
}

async function find(type: string, filter: object, limit: number): Promise<Resource[]> {
  const options = { limit, sort: { sortName: 1 } } as const;
  if (type === 'survey') {
    const surveys = await Surveys.find({ ...filter, ...FINISHED }, 'name folderId', options).lean();
    const paths = await pathsOf(surveys.map(({ folderId }) => folderId));
    return surveys.map((survey) => placed(type, survey, paths.get(survey.folderId)));
  }
  if (type === 'folder') {
    const folders = await Folders.find(filter, 'name', options).lean();
    const paths = await pathsOf(folders.map(({ _id }) => _id));
    return folders.map((folder) => placed(type, folder, paths.get(folder._id)?.slice(0, -1)));
  }
  const reusable = REUSABLE_TYPES.find((each) => each === type);
  if (!reusable) return [];
  const items = await Reusables.find({ ...filter, ...FINISHED, type: reusable }, 'name', options).lean();
  return items.map((item) => ({ ...placed(type, item), ancestors: ancestorsOf(reusable) }));
}

async function insideOf(type: string, within: ResourceRef[]): Promise<object> {
  if (!within.length || (type === 'library' && idsOf(within, LIBRARIES.type).length)) return {};
  const folders = { $in: await foldersWithin(idsOf(within, 'folder')) };
  return type === 'folder' ? { _id: folders } : { $or: [{ _id: { $in: idsOf(within, type) } }, { folderId: folders }] };
}

export const resourcesRpc = implement(ResourcesServiceService, {
  async locate({ resources }) {
    const found = [...new Set(resources.map(({ type }) => type))].map((type) => {
      const ids = idsOf(resources, type);
      if (type === LIBRARIES.type) return ids.includes(LIBRARIES.id) ? [LIBRARIES] : [];
      return find(type, { _id: { $in: ids } }, ids.length);
    });
    return { resources: (await Promise.all(found)).flat() };
  },
  async search({ type, text, within }) {
    if (type === LIBRARIES.type) return { resources: !within.length || idsOf(within, type).length ? [LIBRARIES] : [] };
    return { resources: await find(type, { name: containing(text), ...(await insideOf(type, within)) }, MOST_FOUND) };
  },
});
