import { newId } from '@canvass/platform';
import { buffer } from 'node:stream/consumers';
import { service } from '../context';
import { Responses } from '../responses/model';
import type { CleanImage } from './images';

interface UploadFile {
  _id: string;
  length: number;
  chunkSize: number;
  filename: string;
  /** The day only. */
  uploadDate: Date;
  metadata: { surveyId: string; responseId: string; type: string; unconfirmed?: boolean };
}

const Files = service.db.model<UploadFile>('uploads.files', [
  { 'metadata.surveyId': 1 },
  { 'metadata.responseId': 1 },
  [{ 'metadata.unconfirmed': 1 }, { sparse: true }],
]);

const Chunks = service.db.model<{ _id: string; files_id: string; n: number; data: Buffer }>('uploads.chunks', [
  [{ files_id: 1, n: 1 }, { unique: true }],
]);

const CHUNK_BYTES = 255 * 1024;
const DAY_MS = 86_400_000;

const bucket = () => service.db.bucket('uploads');

/**
 * Gives the id that stands for the image among the answers. It writes GridFS's layout itself, since the driver
 * puts the exact time into the file and into the id of each chunk, which an anonymous response must not have.
 */
export async function storeUpload(surveyId: string, responseId: string, { bytes, type }: CleanImage): Promise<string> {
  const id = newId(24);
  const metadata = { surveyId, responseId, type, unconfirmed: true };
  const uploadDate = new Date(Date.now() - (Date.now() % DAY_MS));
  const chunks = Array.from({ length: Math.ceil(bytes.length / CHUNK_BYTES) }, (_, n) => ({
    _id: `${id}.${n}`,
    files_id: id,
    n,
    data: bytes.subarray(n * CHUNK_BYTES, (n + 1) * CHUNK_BYTES),
  }));
  // The file comes first, so that chunks left by a crash are found and removed with it.
  await Files.insertMany(
    [{ _id: id, length: bytes.length, chunkSize: CHUNK_BYTES, filename: id, uploadDate, metadata }],
    { lean: true },
  );
  await Chunks.insertMany(chunks, { lean: true });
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

export async function readUpload(surveyId: string, id: string): Promise<Buffer | undefined> {
  const isThere = await Files.exists({ _id: id, 'metadata.surveyId': surveyId });
  return isThere ? buffer(bucket().openDownloadStream(id as never)) : undefined;
}

/** What a restored image has for its response until that is stored. */
export const UNCLAIMED = '';

export const unclaimedUploads = async (surveyId: string) =>
  new Set<string>(await Files.distinct('_id', { 'metadata.responseId': UNCLAIMED, 'metadata.surveyId': surveyId }));

export const claimUpload = (id: string, responseId: string) =>
  Files.updateOne({ _id: id }, { 'metadata.responseId': responseId });

export async function removeUploads(filter: object): Promise<void> {
  const ids = await Files.distinct('_id', filter);
  if (ids.length === 0) return;
  await Chunks.deleteMany({ files_id: { $in: ids } });
  await Files.deleteMany({ _id: { $in: ids } });
}

const GRACE_MS = 3 * DAY_MS;

/** Removes images that no stored response refers to: those of interviews that were given up or never saved. */
export async function removeUnusedUploads(): Promise<void> {
  const old = { 'metadata.unconfirmed': true, uploadDate: { $lt: new Date(Date.now() - GRACE_MS) } };
  for await (const { _id, metadata } of Files.find(old).lean().cursor()) {
    const response = await Responses.findById(metadata.responseId).lean();
    if (response?.answers?.includes(_id)) await Files.updateOne({ _id }, { $unset: { 'metadata.unconfirmed': 1 } });
    else await removeUploads({ _id });
  }
}
