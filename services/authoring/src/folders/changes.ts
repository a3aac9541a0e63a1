import { ResourceDeleted } from '@canvass/contracts/platform/v1/resources';
import { invalidField, newId, Problem } from '@canvass/platform';
import { service } from '../context';
import { named } from '../names';
import { Surveys } from '../surveys/model';
import { Folders, holdFolder, ROOT, type Folder } from './model';

export function createFolder(parentId: string, { name, ...details }: Pick<Folder, 'name' | 'description' | 'sort'>) {
  return service.db.transaction(async (session) => {
    const parent = await holdFolder(parentId, session);
    const now = new Date();
    const ancestors = [...parent.ancestors, parentId];
    const folder = { _id: newId(), ...named(name), ...details, parentId, ancestors, createdAt: now, updatedAt: now };
    await Folders.insertMany([folder], { session, lean: true });
    return folder;
  });
}

export function moveFolder(id: string, parentId: string) {
  return service.db.transaction(async (session) => {
    await holdFolder(id, session);
    const ancestors = [...(await holdFolder(parentId, session)).ancestors, parentId];
    if (ancestors.includes(id)) throw invalidField('parentId', 'A folder cannot move into itself.', 'conflict');
    await Folders.updateOne({ _id: id }, { parentId, ancestors }, { session });
    const fromMoved = { $slice: ['$ancestors', { $indexOfArray: ['$ancestors', id] }, { $size: '$ancestors' }] };
    await Folders.updateMany({ ancestors: id }, [{ $set: { ancestors: { $concatArrays: [ancestors, fromMoved] } } }], {
      session,
      updatePipeline: true,
    });
  });
}

export function deleteFolder(id: string) {
  if (id === ROOT) throw new Problem('conflict', 'The main folder cannot be deleted.', { code: 'root-folder' });
  return service.db.transaction(async (session) => {
    const holdsSomething =
      (await Folders.exists({ parentId: id }).session(session)) ??
      (await Surveys.exists({ folderId: id }).session(session));
    if (holdsSomething)
      throw new Problem('conflict', 'Only an empty folder can be deleted.', { code: 'folder-not-empty' });
    await Folders.deleteOne({ _id: id }, { session });
    await service.events.record(ResourceDeleted, { type: 'folder', id }, session);
  });
}
