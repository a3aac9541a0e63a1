import { eventually } from '@canvass/platform/testing';
import { parse } from 'csv-parse/sync';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startCluster } from './cluster';
import { Load, surveyWithQuota } from './load';

const isLong = process.env.CHAOS === 'long';
/** How many interviews end before, during and after a fault. The quota fills somewhere in between. */
const STRETCH = isLong ? 200 : 8;
const QUOTA = STRETCH;

let cluster, load;
const figures = [];

beforeAll(async () => {
  cluster = await startCluster();
}, 400_000);
afterAll(async () => {
  await cluster?.stop();
  if (isLong) console.table(figures);
});

/** Interviews have to go on while these are down. */
async function without(replicas, signal) {
  await Promise.all(replicas.map((replica) => replica.stop(signal)));
  await load.progress(STRETCH);
  await Promise.all(replicas.map((replica) => replica.start()));
}

const FAULTS = {
  'no fault': () => load.progress(STRETCH),
  'kill -9 a runtime': () => without(cluster.named('runtime').slice(0, 1), 'SIGKILL'),
  'kill -9 both reporting replicas': () => without(cluster.named('reporting'), 'SIGKILL'),
  async 'kill -9 NATS'() {
    await cluster.servers.nats.kill();
    await load.progress(STRETCH);
    cluster.servers.nats.start();
  },
  async 'kill -9 the primary mongod'() {
    const primary = await cluster.servers.primary();
    await primary.kill();
    await load.progress(STRETCH);
    primary.start();
  },
  async 'step down the primary'() {
    await cluster.servers.stepDown();
    await load.progress(STRETCH);
  },
  'stop authoring and identity': () => without(cluster.named('authoring', 'identity'), 'SIGTERM'),
  async 'restart one by one'() {
    for (const replica of isLong ? cluster.replicas : cluster.named('gateway', 'runtime')) {
      await replica.stop('SIGTERM');
      await replica.start();
    }
  },
};

test.each(Object.keys(FAULTS))(
  '%s: every acknowledged answer is there once, the reports agree and the quota is exact',
  async (fault) => {
    const { canvass } = cluster;
    await cluster.healthy();
    const { id, url } = await eventually(() => canvass.publish(surveyWithQuota(QUOTA)));
    load = new Load(url, { respondents: isLong ? 16 : 4, seed: figures.length });
    try {
      await load.progress(STRETCH / 2);
      await FAULTS[fault]();
      do await load.progress(STRETCH);
      while (!load.ledger.some(({ state }) => state === 'quota-full'));
    } finally {
      await load.finish();
    }

    const { ledger, repeats, longestWaitMs } = load;
    const completed = ledger.filter(({ state }) => state === 'complete');
    expect(
      ledger.filter(({ state, member }) => state !== 'complete' && !(state === 'quota-full' && member === 'yes')),
    ).toEqual([]);
    expect(completed.filter(({ member }) => member === 'yes')).toHaveLength(QUOTA);

    const exported = async () => {
      const rows = parse(await canvass.admin.get(`/surveys/${id}/responses/export?format=csv`), {
        bom: true,
        columns: true,
      });
      return rows.map((row) => [row.ticket, row.member, row.last, Boolean(row.completed_at)].join()).sort();
    };
    const patiently = { timeout: 120_000, interval: 250 };
    await expect
      .poll(exported, patiently)
      .toEqual(
        ledger
          .map(({ ticket, member, state }) => [ticket, member, `end of ${ticket}`, state === 'complete'].join())
          .sort(),
      );
    await expect
      .poll(async () => (await canvass.admin.post(`/surveys/${id}/analysis`, {})).responses, patiently)
      .toBe(completed.length);
    await expect
      .poll(() => canvass.admin.get(`/surveys/${id}/counts`), patiently)
      .toMatchObject({ stored: ledger.length, completed: completed.length });
    figures.push({ fault, interviews: ledger.length, repeats, longestWaitMs });
  },
  600_000,
);
