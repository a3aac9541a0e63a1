import { pace } from '@canvass/platform';
import type { Block, Chart, Table } from '@canvass/reports';
import { describe, tally as distributionOf } from '@canvass/stats';
import { pagesOf } from '@canvass/survey';
import { DateTime } from 'luxon';
import { countsOf } from '../../analysis/categories';
import { inStates, narrow, sizeOf, withValue, type Selection } from '../../analysis/selection';
import { tally, type Tally } from '../../analysis/tally';
import { META } from '../../copy/segment';
import { numberCategories } from '../intervals';
import { chartsOf, withheld, type Scope } from '../scope';

/** Fieldwork is about the people who came, so it is never weighted. */
const unweighted = ({ selection }: Scope): Selection => selection.map(({ segment, rows }) => ({ segment, rows }));

const chartOf = (scope: Scope, form: Chart['form'], data: Pick<Chart, 'description' | 'categories' | 'series'>) =>
  chartsOf(
    scope,
    () => form,
    () => ({ ...data, unit: 'count' }),
  );

/** Every time zone's offset is a multiple of this. */
const QUARTER_HOUR = 900_000;
const DAY = 86_400_000;

async function countByQuarterHour(selection: Selection, key: 'startedAt' | 'completedAt') {
  const counts = new Map<number, number>();
  for (const { segment, rows } of selection) {
    await pace();
    for (const row of rows) {
      const quarter = Math.floor(segment[key][row]! / QUARTER_HOUR);
      if (quarter) counts.set(quarter, (counts.get(quarter) ?? 0) + 1);
    }
  }
  return [...counts]
    .map(([quarter, count]) => ({ time: quarter * QUARTER_HOUR, count }))
    .sort((a, b) => a.time - b.time);
}

const GRAINS = [
  { unit: 'hour', upTo: DAY, format: { month: 'short', day: 'numeric', hour: 'numeric' } },
  { unit: 'day', upTo: 45 * DAY, format: { month: 'short', day: 'numeric' } },
  { unit: 'week', upTo: 270 * DAY, format: { month: 'short', day: 'numeric' } },
  { unit: 'month', upTo: 1500 * DAY, format: { year: 'numeric', month: 'short' } },
  { unit: 'year', upTo: Infinity, format: { year: 'numeric' } },
] as const;

export async function timelineBlocks(scope: Scope): Promise<Block[]> {
  const { wording, selection, study } = scope;
  const { labels } = wording;
  const events = [await countByQuarterHour(selection, 'startedAt'), await countByQuarterHour(selection, 'completedAt')];
  const ends = events.flatMap((list) => (list.length ? [list[0]!.time, list.at(-1)!.time] : []));
  if (!ends.length) return withheld(scope, 0)!;
  const [first, last] = [Math.min(...ends), Math.max(...ends)];
  // A fully anonymous response has a day, in UTC, and no hour.
  const onlyDays = study.survey.settings.anonymity === 'full';
  const timeZone = onlyDays ? 'UTC' : wording.timeZone;
  const { unit, format } = GRAINS.slice(onlyDays ? 1 : 0).find(({ upTo }) => last - first < upTo)!;
  const starts: number[] = [];
  for (
    let at = DateTime.fromMillis(first, { zone: timeZone }).startOf(unit);
    +at <= last;
    at = at.plus({ [unit]: 1 })
  ) {
    starts.push(+at);
  }
  const series = events.map((list, index) => {
    const values = starts.map(() => 0);
    for (const { time, count } of list) values[starts.findLastIndex((start) => start <= time)]! += count;
    return { name: index ? labels.completed : labels.started, values };
  });
  const categories = starts.map((start) => wording.date(start, { ...format, timeZone }));
  const rows = categories.map((period, at) => ({
    cells: [period, ...series.map(({ values }) => wording.number(values[at]))],
  }));
  const table: Table = {
    type: 'table',
    caption: labels.timeline,
    head: [`${labels.period} (${timeZone})`, labels.started, labels.completed],
    rows: rows.filter((_, at) => series.some(({ values }) => values[at])),
  };
  return [
    ...chartOf(scope, starts.length > 7 ? 'line' : 'vertical', { description: labels.timeline, categories, series }),
    table,
  ];
}

export async function dropOffBlocks(scope: Scope): Promise<Block[]> {
  const { wording, study, element } = scope;
  const { labels } = wording;
  const stoppedAt = async (...states: Parameters<typeof inStates>[0]) => {
    const { values } = await tally(await narrow(unweighted(scope), inStates(states)), META.page);
    const lastPage = pagesOf(study.survey).length - 1;
    return (page: number) =>
      [...values.values()].reduce(
        (sum, { value, weight }) => sum + (Math.min(Number(value), lastPage) === page ? weight : 0),
        0,
      );
  };
  const [leftAt, turnedAwayAt] = [await stoppedAt('incomplete'), await stoppedAt('screened-out', 'quota-full')];
  let remaining = sizeOf(scope.selection);
  const pages = pagesOf(study.survey).map((_, page) => {
    const reached = remaining;
    remaining -= leftAt(page) + turnedAwayAt(page);
    return { label: `${labels.page} ${page + 1}`, reached, left: leftAt(page) };
  });
  const table: Table = {
    type: 'table',
    caption: labels.dropOff,
    head: [labels.page, labels.reached, labels.left, labels.dropOffRate],
    rows: [
      ...pages.map(({ label, reached, left }) => ({
        cells: [
          label,
          wording.number(reached),
          wording.number(left),
          wording.percent(left / reached, element.precision),
        ],
      })),
      { cells: [labels.completed, wording.number(remaining), '', ''], isTotal: true },
    ],
  };
  const categories = [...pages.map(({ label }) => label), labels.completed];
  const series = [{ name: labels.reached, values: [...pages.map(({ reached }) => reached), remaining] }];
  return (
    withheld(scope, sizeOf(scope.selection)) ?? [
      ...chartOf(scope, 'horizontal', { description: labels.dropOff, categories, series }),
      table,
    ]
  );
}

/** Fixed bounds, as the few who come back after days would stretch any that followed the data. */
const MINUTES = [1, 2, 3, 5, 10, 15, 20, 30, 60];

export async function durationBlocks(scope: Scope): Promise<Block[]> {
  const { wording, element } = scope;
  const { labels } = wording;
  const timed = await narrow(unweighted(scope), withValue(META.seconds, Boolean));
  const seconds = await tally(timed, META.seconds);
  const entries = [...seconds.values.values()].map(({ value, weight }) => ({ value: Number(value) / 60, weight }));
  const minutes: Tally = { ...seconds, values: new Map(entries.map((entry) => [entry.value, entry])) };
  const statistics = describe(
    distributionOf(
      entries.map(({ value }) => value),
      entries.map(({ weight }) => weight),
    ),
  );
  const intervals = numberCategories(minutes, { intervals: MINUTES, intervalsInclude: 'lower', choices: {} }, wording);
  const series = [{ name: labels.completed, values: countsOf(minutes, intervals) }];
  const categories = intervals.items.map(({ label }) => label);
  const items = (['median', 'q1', 'q3', 'mean'] as const).map((key) => ({
    label: `${labels[key]} (${labels.minutes})`,
    value: wording.fixed(statistics[key], element.precision),
  }));
  const rows = categories.map((label, at) => ({ cells: [label, wording.number(series[0]!.values[at])] }));
  return (
    withheld(scope, sizeOf(timed)) ?? [
      { type: 'figures', items },
      ...chartOf(scope, 'vertical', { description: labels.duration, categories, series }),
      { type: 'table', caption: labels.duration, head: [labels.minutes, labels.absolute], rows },
    ]
  );
}
