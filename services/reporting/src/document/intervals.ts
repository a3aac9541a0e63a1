import type { ValueSettings } from '@canvass/reports';
import { byCode, type Categories } from '../analysis/categories';
import type { Tally } from '../analysis/tally';
import type { Wording } from './wording';

const MOST_SINGLE_VALUES = 12;

/** Round bounds that cut the range into about eight intervals. */
function roundBounds(min: number, max: number): number[] {
  const rough = (max - min) / 9;
  const magnitude = 10 ** Math.floor(Math.log10(rough));
  const step = [1, 2, 5, 10].map((factor) => factor * magnitude).find((size) => size >= rough)!;
  const first = Math.floor(min / step);
  const count = Math.floor(max / step) - first + 2;
  return Array.from({ length: count }, (_, index) => Number(((first + index) * step).toPrecision(12)));
}

/** An end is left open where a few far values, often slips of the finger, would crowd all others into one interval. */
function automaticBounds(sorted: Float64Array): (number | undefined)[] {
  const tail = Math.ceil(sorted.length / 20);
  const [min, low, high, max] = [sorted[0]!, sorted[tail]!, sorted.at(-1 - tail)!, sorted.at(-1)!];
  const [isFarBelow, isFarAbove] = [low - min > 2 * (high - low), max - high > 2 * (high - low)];
  const bounds = roundBounds(isFarBelow ? low : min, isFarAbove ? high : max);
  // The top of a scale from 0 to 100 belongs with the values below it, and needs no interval of its own.
  const end =
    bounds.at(-2) === max ? [...bounds.slice(0, -2), undefined] : isFarAbove ? [...bounds, undefined] : bounds;
  return isFarBelow ? [undefined, ...end] : end;
}

function intervalLabel(wording: Wording, from: number | undefined, to: number | undefined, holdsUpper: boolean) {
  const [low, high] = [wording.number(from, 8), wording.number(to, 8)];
  if (from === undefined) return wording.say(holdsUpper ? 'intervalUpTo' : 'intervalUnder', { to: high });
  if (to === undefined) return wording.say(holdsUpper ? 'intervalOver' : 'intervalFrom', { from: low });
  return wording.say('intervalBetween', {
    from: wording.say(holdsUpper ? 'intervalExcludedLower' : 'intervalIncluded', { value: low }),
    to: wording.say(holdsUpper ? 'intervalIncluded' : 'intervalExcluded', { value: high }),
  });
}

function between(bounds: (number | undefined)[], holdsUpper: boolean, wording: Wording): Categories {
  const inner = bounds.slice(1, -1) as number[];
  return {
    items: bounds.slice(1).map((to, place) => ({
      code: `${bounds[place] ?? ''}..${to ?? ''}`,
      label: intervalLabel(wording, bounds[place], to, holdsUpper),
    })),
    placesOf(value) {
      const place = inner.findIndex((bound) => (holdsUpper ? Number(value) <= bound : Number(value) < bound));
      return [place < 0 ? inner.length : place];
    },
  };
}

/** The author's intervals; else each value where they are few, and round intervals where they are many. */
export function numberCategories({ values }: Tally, settings: ValueSettings | undefined, wording: Wording): Categories {
  if (settings?.intervals.length) {
    const bounds = [...new Set(settings.intervals)].sort((a, b) => a - b);
    return between([undefined, ...bounds, undefined], settings.intervalsInclude === 'upper', wording);
  }
  const sorted = Float64Array.from(values.keys(), Number).sort();
  if (sorted.length > MOST_SINGLE_VALUES) return between(automaticBounds(sorted), false, wording);
  return byCode([...sorted].map((value) => ({ code: String(value), label: wording.number(value, 8) })));
}

const DATE_GRAINS: [length: number, options: Intl.DateTimeFormatOptions][] = [
  [10, { dateStyle: 'medium' }],
  [7, { year: 'numeric', month: 'short' }],
  [4, { year: 'numeric' }],
];

/** Days, months or years: the finest that gives a readable table. A day is the same in every time zone. */
export function dateCategories({ values }: Tally, wording: Wording): Categories {
  const days = [...values.keys()].map(String).sort();
  const periods = (length: number) => [...new Set(days.map((day) => day.slice(0, length)))];
  const [length, options] = DATE_GRAINS.find(([length]) => periods(length).length <= 24) ?? DATE_GRAINS[2]!;
  const items = periods(length).map((code) => ({ code, label: wording.date(code, { ...options, timeZone: 'UTC' }) }));
  const { placesOf } = byCode(items);
  return { items, placesOf: (day) => placesOf(String(day).slice(0, length)) };
}
