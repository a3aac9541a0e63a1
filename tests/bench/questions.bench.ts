import assert from 'node:assert/strict';
import type { OwnInstance } from '@canvass/platform/testing';
import { targetGrowth, timerFor } from './data-timing';
import { longSurvey, peopleFor, SURVEYS } from './interview-cases';
import { drive } from './interview-driver';
import { withOwnProduct, type ScratchFile } from './product';
import { SIZE, stockedSurvey } from './stocked-survey';

const RESPONSES = 5_000;
const INTERVIEWS = 64;

async function measure(canvass: OwnInstance, file: ScratchFile, pages: number, baselineFile: string) {
  const definition = longSurvey(pages);
  const { id, exportAs } = await stockedSurvey(canvass, file, definition, RESPONSES);
  const people = peopleFor(definition);
  let url = '';
  const publish = async () => ({ url } = await canvass.publish(definition));
  const summarise = async () =>
    assert.equal((await canvass.admin.post(`/surveys/${id}/analysis`, {})).responses, RESPONSES);
  const pagesFor = (number: number) => people[number]!.pages;
  const answer = () =>
    drive({ linkFor: () => url, pagesFor, finalState: 'complete', first: 0, count: INTERVIEWS, atOnce: 32 });

  const time = timerFor(canvass, `${20 * pages} questions on ${pages} pages`, baselineFile);
  return {
    publishing: await time('Creating and publishing', publish),
    summary: await time('Summary of 5,000 responses', summarise),
    csv: await time('CSV export of 5,000 responses', () => exportAs('csv')),
    interviews: await time(`${INTERVIEWS} interviews`, answer),
  };
}

await withOwnProduct('Questions', async (canvass, file) => {
  const { exported } = await stockedSurvey(canvass, file, SURVEYS.benchmark, SIZE);
  const [few, many] = [await measure(canvass, file, 2, exported), await measure(canvass, file, 20, exported)];
  console.log();
  for (const name of ['publishing', 'summary', 'csv', 'interviews'] as const) targetGrowth(name, few[name], many[name]);
});
