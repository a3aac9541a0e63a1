import { buffer } from 'node:stream/consumers';
import { finished } from 'node:stream/promises';
import { deserialize, serialize } from 'node:v8';
import { isOutage, type TraceCarrier } from '@canvass/platform';
import { service } from '../context';
import type { Segment } from './segment';

/** A survey's responses up to `cursor`, a position in the runtime's changes. */
export interface Copy {
  segments: Segment[];
  cursor: number;
}

interface Manifest {
  /** The survey's id. */
  _id: string;
  format?: number;
  segmentIds?: string[];
  cursor?: number;
  /** Set while the runtime has changes that this copy lacks. */
  dueAt?: Date;
  /** Of the event that made it due, which the refresh continues. */
  trace?: TraceCarrier;
}

/** A copy in another format is rebuilt, so a change to `Segment` needs a new number and no migration. */
const FORMAT = 1;

export const Manifests = service.db.model<Manifest>('copies', [[{ dueAt: 1 }, { sparse: true }]]);

const bucket = () => service.db.bucket('segments');
const fileName = (surveyId: string, segmentId: string) => `${surveyId}/${segmentId}`;
const filesOf = (surveyId: string) =>
  bucket()
    .find({ filename: { $gte: `${surveyId}/`, $lt: `${surveyId}0` } })
    .toArray();

/** Nothing, when there is no copy or it cannot be read whole. */
export async function loadCopy(surveyId: string): Promise<Copy | undefined> {
  const { format, segmentIds = [], cursor = 0 } = (await Manifests.findById(surveyId).lean()) ?? {};
  if (format !== FORMAT) return undefined;
  try {
    const segments: Segment[] = [];
    for (const id of segmentIds) {
      segments.push(deserialize(await buffer(bucket().openDownloadStreamByName(fileName(surveyId, id)))) as Segment);
    }
    return { segments, cursor };
  } catch (err) {
    if (isOutage(err)) throw err;
    service.log.warn({ err, surveyId }, 'A stored copy could not be read and is rebuilt');
    return undefined;
  }
}

/** Writes the new segments, then the manifest, then removes the rest: a crash at any point leaves a whole copy. */
export async function storeCopy(surveyId: string, { segments, cursor }: Copy): Promise<void> {
  const files = await filesOf(surveyId);
  const stored = new Set(files.map(({ filename }) => filename));
  const wanted = new Map(segments.map((segment) => [fileName(surveyId, segment.id), segment]));
  for (const [name, segment] of wanted) {
    if (!stored.has(name)) await finished(bucket().openUploadStream(name).end(serialize(segment)));
  }
  const manifest = { format: FORMAT, segmentIds: segments.map(({ id }) => id), cursor };
  await Manifests.updateOne({ _id: surveyId }, manifest, { upsert: true });
  for (const file of files) if (!wanted.has(file.filename)) await bucket().delete(file._id);
}

export async function removeCopy(surveyId: string): Promise<void> {
  await Manifests.deleteOne({ _id: surveyId });
  for (const file of await filesOf(surveyId)) await bucket().delete(file._id);
}
