import type { Instance } from '@canvass/platform/testing';
import { median, printRow, RUNS, withSpread } from './figures';
import { peopleFor, SURVEYS } from './interview-cases';
import { drive } from './interview-driver';
import { settled } from './product';

/** A respondent's p99 while the work runs again and again, as a multiple of the p99 without it. */
export async function measureDisturbance(canvass: Instance, name: string, work: () => Promise<unknown>) {
  const { id, url } = await canvass.publish(SURVEYS.benchmark);
  const people = peopleFor(SURVEYS.benchmark);
  const pagesFor = (number: number) => people[number % people.length]!.pages;
  const load = { linkFor: () => url, pagesFor, finalState: 'complete', first: 0, count: 600, atOnce: 32 };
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
    await settled(canvass, id);
  }
  const ratios = runs.map(({ usual, busy }) => busy / usual);
  printRow(name, ...[runs.map(({ usual }) => usual), runs.map(({ busy }) => busy), ratios].map(withSpread));
  return median(ratios);
}
