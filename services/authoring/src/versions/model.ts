import { found } from '@canvass/platform';
import { toSurvey, type Survey } from '@canvass/survey';
import { authoring } from '../context';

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

export const Versions = authoring.db.model<StoredVersion>('versions', [{ surveyId: 1, version: 1, _id: 1 }]);

export const versionId = (surveyId: string, version: number | string) => `${surveyId}:${version}`;

export async function readVersion(surveyId: string, version: number | string): Promise<Survey> {
  const { json } = found(await Versions.findById(versionId(surveyId, version)).lean(), 'version');
  return toSurvey(JSON.parse(json));
}

/** Oldest first. */
export async function readVersions(surveyId: string): Promise<Survey[]> {
  const versions = await Versions.find({ surveyId }).sort({ version: 1 }).lean();
  return versions.map(({ json }) => toSurvey(JSON.parse(json)));
}
