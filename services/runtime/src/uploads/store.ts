import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { newId } from '@canvass/platform';
import { service } from '../context';
import { Responses } from '../responses/model';
import type { CleanImage } from './images';

interface UploadFile {
  _id: string;
  uploadDate: Date;
  metadata: { surveyId: string; responseId: string; type: string; unconfirmed?: boolean };
}

const Files = service.db.model<UploadFile>('uploads.files', [
  { 'metadata.surveyId': 1 },
  { 'metadata.responseId': 1 },
  [{ 'metadata.unconfirmed': 1 }, { sparse: true }],
]);

const bucket = () => service.db.bucket('uploads');

/** Gives the id that stands for the image among the answers. */
export async function storeUpload(surveyId: string, responseId: string, { bytes, type }: CleanImage): Promise<string> {
  const id = newId(24);
  const metadata = { surveyId, responseId, type, unconfirmed: true };
  await pipeline(Readable.from([bytes]), bucket().openUploadStreamWithId(id as never, id, { metadata }));
  return id;
}

export async function openUpload(surveyId: string, responseId: string, id: string) {
  const file = await Files.findOne({
    _id: id,
    'metadata.surveyId': surveyId,
    'metadata.responseId': responseId,
  }).lean();
  return file && { type: file.metadata.type, content: bucket().openDownloadStream(id as never) };
}

export async function removeUploads(filter: object): Promise<void> {
  const ids = await Files.distinct('_id', filter);
  if (ids.length === 0) return;
  await service.db.connection.collection('uploads.chunks').deleteMany({ files_id: { $in: ids } });
  await Files.deleteMany({ _id: { $in: ids } });
}

const GRACE_MS = 2 * 86_400_000;

/** Removes images that no stored response refers to: those of interviews that were given up or never saved. */
export async function removeUnusedUploads(): Promise<void> {
  const old = { 'metadata.unconfirmed': true, uploadDate: { $lt: new Date(Date.now() - GRACE_MS) } };
  for await (const { _id, metadata } of Files.find(old).lean().cursor()) {
    const response = await Responses.findById(metadata.responseId).lean();
    if (response?.answers?.includes(_id)) await Files.updateOne({ _id }, { $unset: { 'metadata.unconfirmed': 1 } });
    else await removeUploads({ _id });
  }
}
