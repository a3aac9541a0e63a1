import { found, Problem, type Rights } from '@canvass/platform';
import { service } from '../context';
import { Folders, SORT_ORDERS } from './model';
import { openFolders } from './visibility';

/** What a list of a folder's content needs. Without a folder the list spans them all, and shows nothing forbidden. */
export async function browse(rights: Rights, folderId: string | undefined) {
  const open = await openFolders(rights);
  if (!folderId) return { open, order: SORT_ORDERS.name, showForbidden: false };
  const folder = found(await Folders.findById(folderId).lean(), 'folder');
  if (open && !open.has(folderId)) throw new Problem('forbidden', 'This needs the permission R on the folder.');
  const showForbidden = !open || !(await service.settings.read()).hideForbidden;
  return { open, folder, order: SORT_ORDERS[folder.sort], showForbidden };
}
