import assert from 'node:assert/strict';
import type { OwnInstance } from '@canvass/platform/testing';
import { save, targetFlatMemory, targetGrowth, timerFor } from './data-timing';
import { measureDisturbance } from './disturbance';
import { counted, printHeadings, target } from './figures';
import { SURVEYS } from './interview-cases';
import { settled, withOwnProduct, type ScratchFile } from './product';
import { SIZE, stockedSurvey, type StockedSurvey } from './stocked-survey';

const SUMMARY = {
  filter: { variable: 'role', op: 'anyOf', values: ['staff', 'student'] },
  crosstabs: [{ row: 'role', column: 'overall' }],
};
const ROLES = { student: 0.4, staff: 0.3, researcher: 0.1, alumnus: 0.1, visitor: 0.1 };
const RAKING = { weighting: { targets: { role: ROLES, plan: { more: 0.4, the_same: 0.3, less: 0.2, never: 0.1 } } } };

async function restart(canvass: OwnInstance): Promise<void> {
  await canvass.processes.at(-1)!.stop();
  await canvass.addProcess([], { PORT: new URL(canvass.url).port });
}

async function measure(canvass: OwnInstance, { id, rows, roles, exported, exportAs, importInto }: StockedSurvey) {
  async function summarise() {
    const { responses, variables, crosstabs } = await canvass.admin.post(`/surveys/${id}/analysis`, SUMMARY);
    const [staff, students] = [roles.get('staff')!, roles.get('student')!];
    assert.equal(responses, staff.count + students.count);
    assert.equal(variables.age.statistics.sum, staff.ages + students.ages);
    assert.equal(
      crosstabs[0].counts.flat().reduce((sum: number, count: number) => sum + count),
      responses,
    );
  }
  async function rake() {
    const { variables } = await canvass.admin.post(`/surveys/${id}/analysis`, RAKING);
    assert.ok(Math.abs(variables.role.frequencies[0].count / rows - ROLES.student) < 1e-6);
  }
  const list = (query: string, count: number) => async () =>
    assert.equal((await canvass.admin.get(`/surveys/${id}/responses?${query}`)).items.length, count);
  let fresh = id;
  async function newSurvey() {
    await settled(canvass, fresh);
    fresh = (await canvass.publish(SURVEYS.benchmark)).id;
  }

  for (let warm = 0; warm < 3; warm++) await Promise.all([summarise(), rake()]);
  const time = timerFor(canvass, `${counted(rows)} responses`, exported);
  const timings = {
    summary: await time('Filtered summary with a crosstab', summarise),
    raking: await time('Summary raked by two variables', rake),
    list: await time('First page of the list', list('limit=50', 50)),
    search: await time('Searching 50,000 for an absent word', list('search=zebra', 0)),
    csv: await time('CSV export', () => exportAs('csv')),
    sav: await time('SPSS export', () => exportAs('sav')),
    xlsx: await time('XLSX export', () => exportAs('xlsx')),
    first: await time('First summary after a restart', summarise, () => restart(canvass)),
    import: await time('Import', () => importInto(fresh), newSurvey),
  };
  await settled(canvass, fresh);
  console.log();
  target('the summary takes at most half the baseline', timings.summary.ratio <= 0.5);
  target('the CSV export takes at most five times the baseline', timings.csv.ratio <= 5);
  return timings;
}

async function measureBeside(canvass: OwnInstance, file: ScratchFile, small: StockedSurvey, large: StockedSurvey) {
  const [report] = await canvass.admin.all(`/surveys/${large.id}/reports`);
  let edition = 0;
  async function newPdf() {
    await canvass.admin.put(`/reports/${report.id}`, { name: 'Summary', heading: `Edition ${++edition}` });
    await save(canvass.admin, `/reports/${report.id}/files/pdf`, file('report.pdf'));
  }
  const works = {
    [`an export of ${counted(large.rows)} rows`]: () => large.exportAs('csv'),
    [`an import of ${counted(small.rows)} rows`]: async () =>
      small.importInto((await canvass.publish(SURVEYS.benchmark)).id),
    'a PDF': newPdf,
  };
  console.log('\nInterviews, 32 at a time, beside other work\n');
  printHeadings('Beside', 'Usual p99, ms', 'p99, ms', 'Ratio');
  const ratios = new Map<string, number>();
  for (const [name, work] of Object.entries(works)) ratios.set(name, await measureDisturbance(canvass, name, work));
  console.log();
  for (const [name, ratio] of ratios) target(`p99 beside ${name} is at most five times the usual`, ratio <= 5);
}

await withOwnProduct('Responses', async (canvass, file) => {
  const small = await stockedSurvey(canvass, file, SURVEYS.benchmark, SIZE);
  const few = await measure(canvass, small);
  target('the import takes at most 30 times the baseline', few.import.ratio <= 30);
  const large = await stockedSurvey(canvass, file, SURVEYS.benchmark, SIZE * 10);
  const many = await measure(canvass, large);
  for (const name of ['summary', 'raking', 'csv', 'sav', 'xlsx', 'import'] as const)
    targetGrowth(name, few[name], many[name]);
  for (const name of ['csv', 'sav', 'xlsx', 'import'] as const) targetFlatMemory(name, few[name], many[name]);
  await measureBeside(canvass, file, small, large);
});
