import { isDuplicateKey, invalidField, newId } from '@canvass/platform';
import mongoose, { type ClientSession } from 'mongoose';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { service } from '../context';
import { named } from '../names';
import { inspect, type FileKind } from './inspect';
import { textUse } from './usage';

export const COMMON = 'common';

export interface StoredFile {
  /** Unguessable, since an image is served to anybody who knows it. It outlives a change of content. */
  _id: string;
  kind: FileKind;
  /** A user's id, or COMMON. */
  owner: string;
  name: string;
  sortName: string;
  mediaType: string;
  size: number;
  blobId: string;
  /** How a survey that uses the file lists it. */
  use: string;
  updatedAt: Date;
  /** The id of the unfinished survey or library that brings it. */
  unfinished?: string;
}

export const Files = service.db.model<StoredFile>('uploads', [
  { owner: 1, kind: 1, sortName: 1, _id: 1 },
  [{ owner: 1, kind: 1, name: 1 }, { unique: true }],
  [{ unfinished: 1 }, { sparse: true }],
]);

const blobIdOf = (file: StoredFile) => new mongoose.Types.ObjectId(file.blobId);
const dropBlob = (file: StoredFile) =>
  service.db
    .bucket()
    .delete(blobIdOf(file))
    .catch((err: unknown) => service.log.warn({ err }, 'A stored file was not removed'));

export const readContent = (file: StoredFile) => buffer(service.db.bucket().openDownloadStream(blobIdOf(file)));

export const addressOf = ({ _id }: Pick<StoredFile, '_id'>) => `/files/${_id}`;

/** Checks and stores content. A file with an `_id` gets new content and keeps its address. */
export async function storeFile(
  place: Pick<StoredFile, 'kind' | 'owner' | 'name' | 'unfinished'> & { _id?: string },
  uploaded: Buffer,
) {
  const { _id = newId(20), kind, owner, name, unfinished } = place;
  const { content, mediaType } = await inspect(kind, uploaded);
  const upload = service.db.bucket().openUploadStream(_id);
  await pipeline(Readable.from([content]), upload);
  const use = kind === 'css' || kind === 'template' ? textUse(content.toString()) : _id;
  const blob = { mediaType, size: content.length, blobId: upload.id.toString(), use };
  const file: StoredFile = { _id, kind, owner, ...named(name), ...blob, unfinished, updatedAt: new Date() };
  try {
    const replaced = await Files.findOneAndReplace({ _id }, file, { upsert: true }).lean();
    if (replaced) await dropBlob(replaced);
    return file;
  } catch (error) {
    if (!isDuplicateKey(error)) throw error;
    await dropBlob(file);
    throw invalidField(
      'name',
      `There is already a file called "${name}". Give another name, or replace it.`,
      'conflict',
    );
  }
}

export async function deleteFile(file: StoredFile): Promise<void> {
  await Files.deleteOne({ _id: file._id });
  await dropBlob(file);
}

export const revealFiles = (unfinished: string, session: ClientSession) =>
  Files.updateMany({ unfinished }, { $unset: { unfinished: 1 } }, { session });

export async function removeUnfinishedFiles(unfinished: string): Promise<void> {
  for (const file of await Files.find({ unfinished }).lean()) await deleteFile(file);
}
