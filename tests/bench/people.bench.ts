import assert from 'node:assert/strict';
import type { ApiClient, OwnInstance } from '@canvass/platform/testing';
import { writePeople } from './data-set';
import { targetFlatMemory, targetGrowth, timerFor, upload } from './data-timing';
import { counted, RUNS, target } from './figures';
import { SURVEYS } from './interview-cases';
import { withOwnProduct, type ScratchFile } from './product';
import { SIZE, stockedSurvey } from './stocked-survey';

const IN_OSLO = { variable: 'city', op: 'eq', value: 'Oslo' };

/** These runs are short and their limits close, so the median of three would tell more of the host than of the product. */
const TURNS = 2 * RUNS + 1;

async function measure(canvass: OwnInstance, file: ScratchFile, count: number, baselineFile: string) {
  await writePeople(file('people.csv'), count);
  const { id } = await canvass.publish(SURVEYS.benchmark);
  const importPeople = async (client: ApiClient, path: string) =>
    assert.equal((await upload(client, path, file('people.csv'))).imported, count);
  let [invitation, owner] = ['', canvass.admin];
  async function newInvitation() {
    const made = await canvass.admin.post(`/surveys/${id}/invitations`, {
      name: 'All',
      subject: 'Hello',
      message: 'Hello',
    });
    invitation = `/invitations/${made.id}`;
  }
  const newPanel = async () => (owner = await canvass.newUser([{ type: 'survey', id, permissions: ['Si'] }]));

  const time = timerFor(canvass, `${counted(count)} people, ${TURNS} runs`, baselineFile, TURNS);
  const invitees = await time(
    'Import as invitees',
    () => importPeople(canvass.admin, `${invitation}/invitees/import`),
    newInvitation,
  );
  const panelists = await time('Import as panelists', () => importPeople(owner, '/panel/panelists/import'), newPanel);
  async function openInvitation() {
    const [funnel] = await Promise.all(
      ['funnel', 'invitees'].map((part) => canvass.admin.get(`${invitation}/${part}`)),
    );
    assert.equal(funnel.invitees, count);
  }
  const findLast = (client: ApiClient, path: string) => async () =>
    assert.equal((await client.get(`${path}?search=person${count - 1}@`)).items.length, 1);
  await time("An invitation's funnel and first page", openInvitation);
  await time('Finding the last invitee', findLast(canvass.admin, `${invitation}/invitees`));
  await time('Finding the last panelist', findLast(owner, '/panel/panelists'));
  const size = count / 100;
  const sampleId = (await owner.post('/panel/samples', { name: 'Oslo', size, condition: IN_OSLO })).id;
  const draw = () => owner.post(`${invitation}/invitees/from-sample?wait=true`, { sampleId });
  const drawing = await time(`Drawing ${counted(size)} into an invitation`, draw, newInvitation);
  const drawn = await owner.all(`${invitation}/invitees`);
  assert.deepEqual(
    drawn.map(({ attributes }) => attributes.city),
    Array(size).fill('Oslo'),
  );
  return { invitees, panelists, drawing };
}

await withOwnProduct('Invitees and panelists', async (canvass, file) => {
  const { exported } = await stockedSurvey(canvass, file, SURVEYS.benchmark, SIZE);
  const few = await measure(canvass, file, SIZE / 10, exported);
  const many = await measure(canvass, file, SIZE, exported);
  console.log();
  target('importing invitees takes at most 30 times the baseline', many.invitees.ratio <= 30);
  target('drawing a sample takes at most twice the baseline', many.drawing.ratio <= 2);
  for (const name of ['invitees', 'panelists', 'drawing'] as const) targetGrowth(name, few[name], many[name]);
  for (const name of ['invitees', 'panelists'] as const) targetFlatMemory(name, few[name], many[name]);
});
