import { Problem } from '@canvass/platform';
import { editionOf } from './editions';
import { Heads } from './model';

/** A survey's head as it is stored now, and the version that it serves. */
export async function currentOf(surveyId: string) {
  const head = (await Heads.findById(surveyId).lean()) ?? undefined;
  return { head, edition: head && (await editionOf(head)) };
}

export async function publishedOrRefuse(surveyId: string) {
  const { head, edition } = await currentOf(surveyId);
  if (!head || !edition) throw new Problem('conflict', 'Publish the survey first.', { code: 'not-published' });
  return { head, edition };
}
