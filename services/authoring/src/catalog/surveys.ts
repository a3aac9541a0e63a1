import { CatalogServiceService } from '@canvass/contracts/authoring/v1/catalog';
import { IdentityServiceService } from '@canvass/contracts/identity/v1/identity';
import { findPage, found, implement } from '@canvass/platform';
import { PATIENT, runtime, service } from '../context';
import { checkedDefinition, Drafts } from '../drafts/model';
import { printImage } from '../files/print-image';
import { ROOT } from '../folders/model';
import { createSurvey } from '../surveys/create';
import { getSurvey, surveyInfo, Surveys } from '../surveys/model';
import { removeSurvey } from '../surveys/remove';
import { FINISHED } from '../unfinished';
import { versionId, Versions } from '../versions/model';
import { publish } from '../versions/publish';

const identity = service.client('identity', IdentityServiceService);

export const catalogRpc = implement(CatalogServiceService, {
  async getSurvey({ surveyId, withDraft, withPublished }) {
    const survey = await getSurvey(surveyId);
    const draft = withDraft ? await Drafts.findById(surveyId).lean() : null;
    const published = withPublished ? await Versions.findById(versionId(surveyId, survey.version)).lean() : null;
    return { survey: surveyInfo(survey), draftJson: draft?.json ?? '', publishedJson: published?.json ?? '' };
  },
  async listSurveys({ surveyIds, cursor }) {
    const filter = { ...FINISHED, ...(surveyIds.length > 0 && { _id: { $in: surveyIds } }) };
    const { items, next } = await findPage(Surveys, filter, { limit: Math.max(surveyIds.length, 500), cursor });
    return { surveys: items.map(surveyInfo), next: next ?? '' };
  },
  getImage: ({ fileId }) => printImage(fileId),
  async createSurvey(request) {
    const user = found((await identity.getUsers({ ids: [request.userId] })).users[0], 'user');
    const definition = checkedDefinition(JSON.parse(request.definitionJson));
    const furnish = async (id: string) => request.publish && publish(id, user);
    return { survey: surveyInfo(await createSurvey(request.folderId || ROOT, definition, user, furnish)) };
  },
  async discardSurvey({ surveyId }) {
    const survey = await Surveys.findById(surveyId).lean();
    await runtime.deleteSurvey({ surveyId }, PATIENT);
    if (survey) await removeSurvey(survey, { id: survey.createdBy });
    return {};
  },
});
