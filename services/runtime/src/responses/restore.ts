import type { ResponseRecord } from '@canvass/contracts/runtime/v1/responses';
import { invalidField } from '@canvass/platform';
import { variablesOf, type Answers, type Variable } from '@canvass/survey';
import { publishedOrRefuse } from '../surveys/current';
import { editionOf } from '../surveys/editions';
import { archivedImage } from '../uploads/images';
import { claimUpload, storeUpload, UNCLAIMED, unclaimedUploads } from '../uploads/store';
import { BulkLoad, type LoadedResponse } from './bulk-load';
import { LIVE_STATES } from './model';
import { WIRE_STATES } from './record';

function fits(value: unknown, { kind }: Variable): boolean {
  if (kind === 'multiple') return Array.isArray(value) && value.every((code) => typeof code === 'string');
  return typeof value === (kind === 'number' ? 'number' : 'string');
}

/** Keeps the answers that the survey has a variable for, and the images that have been restored. */
function restorable(record: ResponseRecord, variables: Variable[], language: string, unclaimed: Set<string>) {
  const state = LIVE_STATES.find((name) => WIRE_STATES[name] === record.state);
  if (!state) return [];
  const given: Answers = JSON.parse(record.answersJson || '{}') ?? {};
  const answers: Answers = {};
  const uploads: string[] = [];
  for (const variable of variables) {
    const value = given[variable.code];
    if (value === undefined) continue;
    if (!fits(value, variable))
      throw invalidField('responses', `An answer to "${variable.code}" is of the wrong kind.`);
    if (variable.role === 'upload') {
      if (!unclaimed.delete(String(value))) continue;
      uploads.push(String(value));
    }
    answers[variable.code] = value;
  }
  const { page, seconds, attributes } = record;
  const startedAt = record.startedAt || Date.now();
  const completedAt = state === 'complete' ? record.completedAt || startedAt : undefined;
  const times = { startedAt, completedAt, seconds };
  const response: LoadedResponse = {
    state,
    page,
    attributes,
    ...times,
    language: record.language || language,
    answers: JSON.stringify(answers),
  };
  return [{ response, uploads }];
}

export function restoreUpload(surveyId: string, content: Buffer): Promise<string> {
  const image = archivedImage(content);
  if (!image) throw invalidField('file', "One of the respondents' images in the archive is not an image.");
  return storeUpload(surveyId, UNCLAIMED, image);
}

/** Adds an archive's responses, each on the version that it names. */
export async function restoreResponses(surveyId: string, records: ResponseRecord[]): Promise<void> {
  const { head, edition: current } = await publishedOrRefuse(surveyId);
  const unclaimed = await unclaimedUploads(surveyId);
  for (const wanted of new Set(records.map((record) => record.version))) {
    const { survey, version } = (wanted && (await editionOf(head, wanted))) || current;
    const variables = variablesOf(survey);
    const restored = records
      .filter((record) => record.version === wanted)
      .flatMap((record) => restorable(record, variables, survey.language, unclaimed));
    const load = new BulkLoad(surveyId, version);
    await load.add(restored.map(({ response }) => response));
    for (const [place, { uploads }] of restored.entries()) {
      for (const id of uploads) await claimUpload(id, load.idAt(place));
    }
    await load.finish();
  }
}
