import { CatalogServiceService } from '@canvass/contracts/authoring/v1/catalog';
import { SurveysServiceService } from '@canvass/contracts/runtime/v1/surveys';
import { isOutage, Problem } from '@canvass/platform';
import { toSurvey } from '@canvass/survey';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { currentCopy, heldCopy, simulatedSegments } from '../copy/copies';
import { service } from '../context';
import { designOf } from './design';
import { Study, type Design } from './study';

/** `auto` is the simulated responses for as long as there are no real ones. */
export const dataSetSchema = z.enum(['real', 'simulated', 'auto']).default('real');
export type DataSet = z.output<typeof dataSetSchema>;

const runtime = service.client('runtime', SurveysServiceService);
const catalog = service.client('authoring', CatalogServiceService);

/** Published versions never change, so only newer ones are asked for. */
const designs = new LRUCache<string, Design>({
  maxSize: 200_000,
  sizeCalculation: ({ versions, variables }) => Math.min(200_000, versions.size * (variables.length + 100)),
});

const read = (json: string) => toSurvey(JSON.parse(json));
const unpublished = (json: string) => designOf(new Map([[0, read(json)]]));

async function fetchDesign(surveyId: string): Promise<{ design?: Design; testJson?: string }> {
  const known = designs.get(surveyId);
  const afterVersion = Math.max(0, ...(known?.versions.keys() ?? []));
  const reply = await runtime.getVersions({ surveyId, afterVersion }).catch((error: unknown) => {
    if (!(error instanceof Problem && error.kind === 'not-found')) throw error;
  });
  if (!reply) return {};
  if (!reply.versions.length) return { design: known, testJson: reply.testDefinitionJson };
  const newer = reply.versions.map(({ version, definitionJson }) => [version, read(definitionJson)] as const);
  const design = designOf(new Map([...(known?.versions ?? []), ...newer]));
  designs.set(surveyId, design);
  return { design, testJson: reply.testDefinitionJson };
}

async function draftDesign(surveyId: string): Promise<Design> {
  const { draftJson } = await catalog.getSurvey({ surveyId, withDraft: true, withPublished: false });
  return unpublished(draftJson);
}

export const openDesign = async (surveyId: string) => (await fetchDesign(surveyId)).design ?? draftDesign(surveyId);

/** The survey with every response stored so far. Before its first version, the draft with no responses. */
export async function openStudy(surveyId: string, dataSet: DataSet = 'real'): Promise<Study> {
  // Responses first, so that none belongs to a version newer than those fetched.
  const segments = dataSet === 'simulated' ? [] : (await currentCopy(surveyId)).segments;
  const { design, testJson } = await fetchDesign(surveyId);
  if (testJson && dataSet !== 'real' && !segments.length) {
    const simulated = await simulatedSegments(surveyId);
    if (simulated.length) return new Study(surveyId, unpublished(testJson), simulated, { simulated: true });
  }
  return new Study(surveyId, design ?? (await draftDesign(surveyId)), segments);
}

/** For a report, which can say that it is out of date: while the runtime is away, what this replica last knew. */
export async function openLatestKnownStudy(surveyId: string, dataSet: DataSet = 'real'): Promise<Study> {
  try {
    return await openStudy(surveyId, dataSet);
  } catch (error) {
    const [design, copy] = [designs.get(surveyId), heldCopy(surveyId)];
    if (!isOutage(error) || !design || !copy || dataSet === 'simulated') throw error;
    return new Study(surveyId, design, copy.segments, { outdated: true });
  }
}

export const forgetDesign = (surveyId: string) => void designs.delete(surveyId);
