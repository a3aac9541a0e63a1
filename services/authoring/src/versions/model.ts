import { found } from '@canvass/platform';
import { toSurvey, type Survey } from '@canvass/survey';
import { LRUCache } from 'lru-cache';
import { service } from '../context';

/** Never changed once stored. */
export interface StoredVersion {
  _id: string;
  surveyId: string;
  version: number;
  json: string;
  note: string;
  questions: number;
  publishedBy: string;
  publishedAt: Date;
}

export const Versions = service.db.model<StoredVersion>('versions', [{ surveyId: 1, version: 1, _id: 1 }]);

export const versionId = (surveyId: string, version: number | string) => `${surveyId}:${version}`;

const parsed = new LRUCache<string, Survey>({ maxSize: 32 * 2 ** 20 });

/** Callers share the result, and must not change it. */
export async function readVersion(surveyId: string, version: number | string): Promise<Survey> {
  const id = versionId(surveyId, version);
  const known = parsed.get(id);
  if (known) return known;
  const { json } = found(await Versions.findById(id).lean(), 'version');
  const survey = toSurvey(JSON.parse(json));
  parsed.set(id, survey, { size: json.length });
  return survey;
}

/** Oldest first. */
export async function readVersions(surveyId: string): Promise<Survey[]> {
  const stored = await Versions.find({ surveyId }, 'version').sort({ version: 1 }).lean();
  const versions: Survey[] = [];
  for (const { version } of stored) versions.push(await readVersion(surveyId, version));
  return versions;
}
