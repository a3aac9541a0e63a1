import type { Rights } from '@canvass/platform';
import type { QueryFilter } from 'mongoose';
import { Surveys, type StoredSurvey } from '../surveys/model';
import { Folders, pathsOf, ROOT } from './model';

/** The folders in and below these. */
export async function foldersWithin(ids: string[]): Promise<string[]> {
  return Folders.distinct('_id', { $or: [{ _id: { $in: ids } }, { ancestors: { $in: ids } }] });
}

export const seesAll = (rights: Rights) => rights.may('ADMIN', { type: 'folder', id: ROOT });

export async function readableSurveys(rights: Rights): Promise<QueryFilter<StoredSurvey>> {
  if (seesAll(rights)) return {};
  const administered = await foldersWithin(rights.idsOf('folder', 'ADMIN'));
  return { $or: [{ _id: { $in: rights.idsOf('survey') } }, { folderId: { $in: administered } }] };
}

/** The folders that a user may open: those granted, and those on the way to anything granted. Undefined means all. */
export async function openFolders(rights: Rights): Promise<Set<string> | undefined> {
  if (seesAll(rights)) return undefined;
  const holdingSurveys = await Surveys.distinct('folderId', { _id: { $in: rights.idsOf('survey') } });
  const paths = await pathsOf([...holdingSurveys, ...rights.idsOf('folder')]);
  const onTheWay = [...paths.values()].flat().map(({ id }) => id);
  return new Set([ROOT, ...onTheWay, ...(await foldersWithin(rights.idsOf('folder', 'ADMIN')))]);
}
