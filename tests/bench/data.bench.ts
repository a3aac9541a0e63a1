import assert from 'node:assert/strict';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { eventually, startInstance, type OwnInstance } from '@canvass/platform/testing';
import { writePeople, writeResponses } from './data-set';
import { readWithPython, save, timerFor, upload, type Timing } from './data-timing';
import { machine, median, printHeadings, printRow, RUNS, target, withSpread } from './figures';
import { peopleFor, SURVEYS } from './interview-cases';
import { drive } from './interview-driver';
import { withProduct } from './product';

const SIZE = Number(process.env.BENCH_ROWS ?? 100_000);
const SUMMARY = {
  filter: { variable: 'role', op: 'anyOf', values: ['staff', 'student'] },
  crosstabs: [{ row: 'role', column: 'overall' }],
};
const ROLES = { student: 0.4, staff: 0.3, researcher: 0.1, alumnus: 0.1, visitor: 0.1 };
const RAKING = { weighting: { targets: { role: ROLES, plan: { more: 0.4, the_same: 0.3, less: 0.2, never: 0.1 } } } };

const folder = await mkdtemp(join(tmpdir(), 'canvass-bench-'));
const file = (name: string) => join(folder, name);
const pidOf = (canvass: OwnInstance) => () => canvass.processes.at(-1)!.child.pid!;
const counted = (rows: number) => rows.toLocaleString('en');

/** Waits until reporting has stored its copies, so that no timing pays for the work before it. */
const settled = (canvass: OwnInstance) =>
  eventually(
    () =>
      canvass.inDatabase(
        'reporting',
        async (db) => !(await db.collection('copies').findOne({ dueAt: { $exists: true } })),
      ),
    600_000,
  );

async function restart(canvass: OwnInstance): Promise<void> {
  await canvass.processes.at(-1)!.stop();
  await canvass.addProcess([], { PORT: new URL(canvass.url).port });
}

async function measureResponses(canvass: OwnInstance, rows: number) {
  const { admin } = canvass;
  const [input, exported] = [file(`in-${rows}.csv`), file(`out-${rows}.csv`)];
  const roles = await writeResponses(input, SURVEYS.benchmark, rows);
  const { id } = await canvass.publish(SURVEYS.benchmark);
  const importInto = async (survey: string) =>
    assert.equal((await upload(admin, `/surveys/${survey}/responses/import`, input)).imported, rows);
  const exportAs = (format: string, path = file('export')) =>
    save(admin, `/surveys/${id}/responses/export?format=${format}`, path);
  async function summarise() {
    const { responses, variables, crosstabs } = await admin.post(`/surveys/${id}/analysis`, SUMMARY);
    const [staff, students] = [roles.get('staff')!, roles.get('student')!];
    assert.deepEqual(
      [responses, variables.age.statistics.sum],
      [staff.count + students.count, staff.ages + students.ages],
    );
    assert.equal(
      crosstabs[0].counts.flat().reduce((sum: number, count: number) => sum + count),
      responses,
    );
  }
  async function rake() {
    const { variables } = await admin.post(`/surveys/${id}/analysis`, RAKING);
    assert.ok(Math.abs(variables.role.frequencies[0].count / rows - ROLES.student) < 1e-6);
  }

  await importInto(id);
  await exportAs('csv', exported);
  assert.equal((await readWithPython(exported)).rows, rows);
  await settled(canvass);
  for (let warm = 0; warm < 3; warm++) await Promise.all([summarise(), rake()]);

  console.log(`\n${counted(rows)} responses\n`);
  printHeadings('Work', 'ms', 'Times the baseline', 'Rise in memory, MB');
  const time = timerFor(exported, pidOf(canvass));
  let fresh = '';
  const newSurvey = async () => (await settled(canvass), (fresh = (await canvass.publish(SURVEYS.benchmark)).id));
  const timings = {
    summary: await time('Filtered summary with a crosstab', summarise),
    raking: await time('Summary raked by two variables', rake),
    csv: await time('CSV export', () => exportAs('csv')),
    sav: await time('SPSS export', () => exportAs('sav')),
    xlsx: await time('XLSX export', () => exportAs('xlsx')),
    first: await time('First summary after a restart', summarise, { prepare: () => restart(canvass) }),
    import: await time('Import', () => importInto(fresh), { prepare: newSurvey, runs: rows > SIZE ? 1 : RUNS }),
  };
  await settled(canvass);
  return { id, rows, timings, exported, input, exportAs };
}

async function measurePeople(canvass: OwnInstance, count: number, baselineFile: string) {
  await writePeople(file('people.csv'), count);
  const time = timerFor(baselineFile, pidOf(canvass));
  const { id } = await canvass.publish(SURVEYS.benchmark);
  let invitation = '';
  const prepare = async () =>
    (invitation = (
      await canvass.admin.post(`/surveys/${id}/invitations`, { name: 'All', subject: 'Hello', message: 'Hello' })
    ).id);
  const importPeople = async (client: OwnInstance['admin'], path: string) =>
    assert.equal((await upload(client, path, file('people.csv'))).imported, count);
  const invitees = await time(
    `Import of ${counted(count)} invitees`,
    () => importPeople(canvass.admin, `/invitations/${invitation}/invitees/import`),
    { prepare },
  );

  const owner = await canvass.newUser([{ type: 'survey', id, permissions: ['Si'] }]);
  await importPeople(owner, '/panel/panelists/import');
  const size = Math.min(1000, count / 10);
  const sample = await owner.post('/panel/samples', {
    name: 'Oslo',
    size,
    condition: { variable: 'city', op: 'eq', value: 'Oslo' },
  });
  const draw = async () =>
    assert.equal(
      (await owner.post(`/invitations/${invitation}/invitees/from-sample?wait=true`, { sampleId: sample.id })).imported,
      size,
    );
  return {
    invitees,
    drawing: await time(`Drawing ${counted(size)} of ${counted(count)} panelists`, draw, { prepare }),
  };
}

/** A respondent's p99 while the work runs again and again, as a multiple of the p99 without it. */
async function measureDisturbance(canvass: OwnInstance, name: string, work: () => Promise<unknown>): Promise<number> {
  const { url } = await canvass.publish(SURVEYS.benchmark);
  const people = peopleFor(SURVEYS.benchmark);
  const load = {
    linkFor: () => url,
    pagesFor: (n: number) => people[n % people.length]!.pages,
    finalState: 'complete',
    first: 0,
    count: 1500,
    atOnce: 32,
  };
  await drive(load);
  const runs = [];
  for (let turn = 0; turn < RUNS; turn++) {
    const usual = (await drive(load)).p99;
    let isDriving = true;
    const working = async () => {
      while (isDriving) await work();
    };
    const [{ p99: busy }] = await Promise.all([drive(load).finally(() => (isDriving = false)), working()]);
    runs.push({ usual, busy });
    await settled(canvass);
  }
  const ratios = runs.map(({ usual, busy }) => busy / usual);
  printRow(
    name,
    withSpread(runs.map(({ usual }) => usual)),
    withSpread(runs.map(({ busy }) => busy)),
    withSpread(ratios),
  );
  return median(ratios);
}

async function measureAll(canvass: OwnInstance): Promise<void> {
  const { admin } = canvass;
  const small = await measureResponses(canvass, SIZE);
  const [few, many] = [
    await measurePeople(canvass, SIZE / 10, small.exported),
    await measurePeople(canvass, SIZE, small.exported),
  ];
  const large = await measureResponses(canvass, SIZE * 10);

  console.log('\nInterviews, 32 at a time, beside other work\n');
  printHeadings('Beside', 'Usual p99, ms', 'p99, ms', 'Ratio');
  const [report] = await admin.all(`/surveys/${large.id}/reports`);
  let edition = 0;
  async function newPdf() {
    await admin.put(`/reports/${report.id}`, { name: 'Summary', heading: `Edition ${++edition}` });
    await save(admin, `/reports/${report.id}/files/pdf`, file('report.pdf'));
  }
  const newImport = async () =>
    upload(admin, `/surveys/${(await canvass.publish(SURVEYS.benchmark)).id}/responses/import`, small.input);
  const disturbances = {
    export: await measureDisturbance(canvass, `an export of ${counted(large.rows)} rows`, () => large.exportAs('csv')),
    import: await measureDisturbance(canvass, `an import of ${counted(small.rows)} rows`, newImport),
    PDF: await measureDisturbance(canvass, 'a PDF', newPdf),
  };

  console.log();
  for (const { rows, timings } of [small, large]) {
    target(`a summary of ${counted(rows)} responses takes at most half the baseline`, timings.summary.ratio <= 0.5);
    target(`their CSV export takes at most five times the baseline`, timings.csv.ratio <= 5);
  }
  target('importing responses takes at most 30 times the baseline', small.timings.import.ratio <= 30);
  target('importing invitees takes at most 30 times the baseline', many.invitees.ratio <= 30);
  target('drawing a sample takes at most twice the baseline', many.drawing.ratio <= 2);
  for (const [name, ratio] of Object.entries(disturbances))
    target(`p99 beside the ${name} is at most five times the usual`, ratio <= 5);
  const grows = (name: string, before: Timing, after: Timing) =>
    target(`${name}: ten times the size takes at most twelve times as long`, after.ms <= 12 * before.ms);
  for (const name of ['summary', 'csv', 'import'] as const) grows(name, small.timings[name], large.timings[name]);
  for (const name of ['invitees', 'drawing'] as const) grows(name, few[name], many[name]);
  for (const name of ['csv', 'sav', 'xlsx', 'import'] as const) {
    target(
      `${name}: ten times the size needs at most 100 MB more`,
      large.timings[name].megabytes <= small.timings[name].megabytes + 100,
    );
  }
}

/** The invitee import and the sample draw alone, against the time that Python takes for as many responses. */
async function measurePeopleAlone(canvass: OwnInstance): Promise<void> {
  await writeResponses(file('baseline.csv'), SURVEYS.benchmark, SIZE);
  printHeadings('Work', 'ms', 'Times the baseline', 'Rise in memory, MB');
  await measurePeople(canvass, SIZE, file('baseline.csv'));
}

console.log(`Data on ${machine()}; medians of ${RUNS} runs with their spread`);
await withProduct(async () => {
  const canvass = await startInstance();
  await (process.env.BENCH_ONLY === 'people' ? measurePeopleAlone : measureAll)(canvass).finally(() => canvass.stop());
}).finally(() => rm(folder, { recursive: true }));
