import { SurveyEvent, type SurveyInfo } from '@canvass/contracts/authoring/v1/catalog';
import { found } from '@canvass/platform';
import type { Survey } from '@canvass/survey';
import type { ClientSession } from 'mongoose';
import { service } from '../context';
import type { Actor } from '../names';
import type { Unfinished } from '../unfinished';

/** What lists and permission checks need of a survey. Its content is in its draft and its versions. */
export interface StoredSurvey {
  _id: string;
  name: string;
  sortName: string;
  description: string;
  kind: Survey['kind'];
  folderId: string;
  questions: number;
  createdBy: string;
  createdAt: Date;
  updatedBy: string;
  updatedAt: Date;
  /** The published version, or 0. */
  version: number;
  /** The newest version that the runtime is known to have. */
  deliveredVersion: number;
  /** Present while the runtime has yet to get a version. */
  undelivered?: true;
  draftFingerprint: string;
  publishedFingerprint: string;
  /** The published custom id, or else the id. */
  linkId: string;
  paused: boolean;
  /** The uploaded files that the draft and the published version use. */
  draftUses: string[];
  publishedUses: string[];
  unfinished?: Unfinished;
}

export const Surveys = service.db.model<StoredSurvey>('surveys', [
  { folderId: 1, sortName: 1, _id: 1 },
  { folderId: 1, createdAt: 1, _id: 1 },
  { folderId: 1, updatedAt: 1, _id: 1 },
  { sortName: 1, _id: 1 },
  { draftUses: 1 },
  { publishedUses: 1 },
  [{ linkId: 1 }, { unique: true }],
  [{ undelivered: 1 }, { sparse: true }],
]);

export const getSurvey = async (id: string, session?: ClientSession): Promise<StoredSurvey> =>
  found(await Surveys.findById(id, null, { session }).lean(), 'survey');

export function surveyInfo({ _id: id, name, kind, folderId, version, linkId, createdBy }: StoredSurvey): SurveyInfo {
  return { id, name, kind, folderId, version, linkId, createdBy };
}

/** Others hear of a survey only once it is whole. */
export async function announce(
  type: 'created' | 'published' | 'changed' | 'deleted',
  survey: StoredSurvey,
  actor: Pick<Actor, 'id'>,
  session: ClientSession,
) {
  if (survey.unfinished) return;
  await service.events.record(SurveyEvent, { type, survey: surveyInfo(survey), userId: actor.id }, session);
}

export const linkOf = (survey: StoredSurvey, baseUrl: string) => `${baseUrl}/s?s=${survey.linkId}`;

/** Whether a custom id would lead to a survey other than the one named. */
export const isLinkTaken = async (customId: string, exceptId = '') =>
  Boolean(await Surveys.exists({ $or: [{ linkId: customId }, { _id: customId }], _id: { $ne: exceptId } }));
