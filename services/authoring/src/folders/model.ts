import { found } from '@canvass/platform';
import type { ClientSession } from 'mongoose';
import { service } from '../context';
import { named } from '../names';

export const ROOT = 'root';

export const SORT_ORDERS = {
  name: { by: 'sortName' },
  newest: { by: 'createdAt', descending: true },
  oldest: { by: 'createdAt' },
  changed: { by: 'updatedAt', descending: true },
} as const;

export interface Folder {
  _id: string;
  name: string;
  sortName: string;
  description: string;
  sort: keyof typeof SORT_ORDERS;
  parentId: string | null;
  /** Outermost first. */
  ancestors: string[];
  createdAt: Date;
  updatedAt: Date;
}

export const Folders = service.db.model<Folder>('folders', [
  { parentId: 1, sortName: 1, _id: 1 },
  { parentId: 1, createdAt: 1, _id: 1 },
  { parentId: 1, updatedAt: 1, _id: 1 },
  { sortName: 1, _id: 1 },
  { ancestors: 1 },
]);

export async function createRootFolder(): Promise<void> {
  const now = new Date();
  const root = {
    ...named('Surveys'),
    description: '',
    sort: 'name',
    parentId: null,
    ancestors: [],
    createdAt: now,
    updatedAt: now,
  };
  await Folders.updateOne({ _id: ROOT }, { $setOnInsert: root }, { upsert: true });
}

/** Writes to the folder, so that a transaction that puts something into it conflicts with one that deletes or moves it. */
export async function holdFolder(id: string, session: ClientSession): Promise<Folder> {
  const folder = await Folders.findByIdAndUpdate(id, { $inc: { writes: 1 } }, { session }).lean();
  return found(folder, 'folder');
}

export type FolderPath = { id: string; name: string }[];

/** For each folder, the folders from the root down to itself. */
export async function pathsOf(ids: string[]): Promise<Map<string, FolderPath>> {
  const folders = await Folders.find({ _id: { $in: ids } }).lean();
  const above = await Folders.find({ _id: { $in: folders.flatMap(({ ancestors }) => ancestors) } }).lean();
  const names = new Map([...folders, ...above].map(({ _id, name }) => [_id, name]));
  return new Map(
    folders.map(({ _id, ancestors }) => [_id, [...ancestors, _id].map((id) => ({ id, name: names.get(id) ?? '' }))]),
  );
}

export const folderRefs = (ids: string[]) => ids.map((id) => ({ type: 'folder', id }));
