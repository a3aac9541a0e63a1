import { send, type ApiItem } from '@canvass/ui';

export type UploadedFile = ApiItem<'/files'>;
export type FileKind = UploadedFile['kind'];

export const ACCEPTED: Record<FileKind, string | undefined> = {
  image: 'image/png,image/jpeg,image/gif,image/webp',
  css: '.css,text/css',
  template: '.html,.htm,text/html',
  other: undefined,
};

export const readText = async (id: string) => (await send('get', '/files/{id}/content', { path: { id } })).text();
