import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { CanvassProcess, eventually, REPOSITORY, startInstance, type Instance } from '@canvass/platform/testing';
import { allRows, readTable } from '@canvass/tables';
import { machine, median, printHeadings, printRow, RUNS, target, withSpread } from './figures';
import { peopleFor, SURVEYS } from './interview-cases';
import { drive } from './interview-driver';
import { withProduct } from './product';
import { telemetry } from './telemetry';

interface Case {
  name: string;
  survey: keyof typeof SURVEYS;
  atOnce: number;
  count: number;
  /** Runtime processes behind a gateway of its own. Without them, all runs in one process. */
  runtimes?: number;
}

const CASES: Case[] = [
  { name: '32 at a time', survey: 'benchmark', atOnce: 32, count: 1_500 },
  { name: '1 at a time', survey: 'benchmark', atOnce: 1, count: 128 },
  { name: '256 at a time', survey: 'benchmark', atOnce: 256, count: 1_500 },
  { name: 'logic and quotas', survey: 'logic', atOnce: 32, count: 1_000 },
  { name: '300 questions on 15 pages', survey: 'long', atOnce: 32, count: 128 },
  { name: 'by invitation', survey: 'invitation', atOnce: 32, count: 1_000 },
  { name: 'one runtime behind a gateway', survey: 'benchmark', atOnce: 32, count: 1_000, runtimes: 1 },
  { name: 'two runtimes behind a gateway', survey: 'benchmark', atOnce: 32, count: 1_000, runtimes: 2 },
];

/** Lets the events of one run reach reporting, so that the baseline's turn does not pay for them. */
const SETTLE_MS = 1_000;

async function inviteeLinks({ admin }: Instance, surveyId: string, count: number): Promise<string[]> {
  const { id } = await admin.post(`/surveys/${surveyId}/invitations`, {
    name: 'All',
    subject: 'Hello',
    message: 'Hello',
  });
  const emails = Array.from({ length: count }, (_, number) => `person${number}@example.org`);
  await admin.upload(`/invitations/${id}/invitees/import?wait=true`, 'people.csv', ['email', ...emails].join('\n'));
  return (await admin.all(`/invitations/${id}/invitees`)).map(({ url }) => url);
}

/** Every interview is in the export once, complete, and with its answer to the survey's first question. */
async function checkExport({ admin }: Instance, surveyId: string, expected: Record<string, unknown>[]): Promise<void> {
  const table = await readTable((await admin.send('GET', `/surveys/${surveyId}/responses/export?format=csv`)).bytes);
  const rows = await allRows(table);
  const column = (name: string) => rows.map(({ cells }) => cells[table.headings.indexOf(name)]);
  const [code = ''] = Object.keys(expected[0]!);
  assert.equal(new Set(column('response_id')).size, expected.length);
  assert.ok(column('completed_at').every(Boolean));
  assert.deepEqual(column(code).sort(), expected.map((answers) => answers[code]).sort());
}

async function measure(canvass: Instance, bareUrl: string, { name, survey, atOnce, count: fullCount }: Case) {
  const count = Math.ceil(fullCount * Number(process.env.BENCH_SCALE ?? 1));
  const { id, url } = await canvass.publish(SURVEYS[survey]);
  const people = peopleFor(SURVEYS[survey]);
  const person = (number: number) => people[number % people.length]!;
  const total = count * (RUNS + 1);
  const links = survey === 'invitation' ? await inviteeLinks(canvass, id, total) : [];
  const runs = [];
  // The first run only warms both up.
  for (let run = 0; run <= RUNS; run++) {
    const load = { pagesFor: (number: number) => person(number).pages, first: run * count, count, atOnce };
    const bare = await drive({ ...load, linkFor: () => `${bareUrl}/s`, finalState: 'page' });
    const own = await drive({ ...load, linkFor: (number) => links[number] ?? url, finalState: 'complete' });
    if (run > 0) runs.push({ bare, own });
    await sleep(SETTLE_MS);
  }
  await checkExport(
    canvass,
    id,
    Array.from({ length: total }, (_, number) => person(number).answers),
  );

  const [speed, p99] = [
    runs.map(({ own, bare }) => own.perSecond / bare.perSecond),
    runs.map(({ own, bare }) => own.p99 / bare.p99),
  ];
  const figures = [
    ...[runs.map(({ own }) => own.perSecond), runs.map(({ bare }) => bare.perSecond), speed],
    ...[runs.map(({ own }) => own.p99), runs.map(({ bare }) => bare.p99), p99],
  ];
  printRow(name, ...figures.map(withSpread));
  return { speed: median(speed), p99: median(p99) };
}

async function apart(runtimes: number, use: (canvass: Instance) => Promise<unknown>): Promise<void> {
  const canvass = await startInstance(await telemetry(), ['gateway', 'identity', 'authoring']);
  try {
    for (const name of ['reporting', ...Array(runtimes).fill('runtime')])
      await canvass.addProcess([name], await telemetry());
    const found = async () =>
      (await canvass.admin.all('/cluster')).find(({ service }) => service === 'runtime').replicas;
    await eventually(async () => (await found()).length === runtimes);
    await use(canvass);
  } finally {
    await canvass.stop();
  }
}

await withProduct(async (canvass) => {
  const bare = new CanvassProcess(
    [],
    { MONGODB_URI: canvass.variables.MONGODB_URI, NODE_OPTIONS: '--import tsx' },
    `${REPOSITORY}tests/bench/bare-stack.ts`,
  );
  try {
    const bareUrl = await bare.ready();
    console.log(`Interviews on ${machine()}. Medians of ${RUNS} runs, in turns with the bare stack.\n`);
    printHeadings('Case', 'Interviews a second', 'Bare stack', 'Ratio', 'p99 of a page, ms', 'Bare stack', 'Ratio');
    const results = new Map<Case, Awaited<ReturnType<typeof measure>>>();
    for (const one of CASES.filter(({ name }) => new RegExp(process.env.BENCH_ONLY ?? '').test(name))) {
      if (one.runtimes) await apart(one.runtimes, (instance) => measure(instance, bareUrl, one));
      else results.set(one, await measure(canvass, bareUrl, one));
    }
    const main = results.get(CASES[0]!);
    if (main) target('at 32 at a time, at least half of the bare stack', main.speed >= 0.5);
    if (main) target("at 32 at a time, a p99 of at most three times the bare stack's", main.p99 <= 3);
  } finally {
    await bare.stop();
  }
});
