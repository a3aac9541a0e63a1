import type { Block, LabelKey } from '@canvass/reports';
import { netPromoterScore, type Statistics } from '@canvass/stats';
import { chartsOf, countText, statisticText, type Scope } from '../scope';
import { MISSING } from '../wording';

const BRIEF: LabelKey[] = ['mean', 'median', 'standardDeviation', 'n'];
const MOST_MODES = 3;

export const intervalText = (format: (value: number) => string, interval: number[] | null | undefined) =>
  interval ? interval.map(format).join(interval[0]! < 0 ? ' … ' : ' – ') : MISSING;

export function statisticsBlock(scope: Scope, statistics: Statistics & { n: number }, isDetailed: boolean): Block {
  const { wording, element } = scope;
  const fixed = (value: number | null) => statisticText(scope, value);
  const plain = (value: number | null) => wording.number(value, element.precision + 1);
  const { modes } = statistics;
  const all: [LabelKey, string][] = [
    ['mean', fixed(statistics.mean)],
    ['meanInterval', intervalText(fixed, statistics.meanCi95)],
    ['median', plain(statistics.median)],
    ['mode', modes.slice(0, MOST_MODES).map(plain).join('; ') + (modes.length > MOST_MODES ? '; …' : '') || MISSING],
    ['standardDeviation', fixed(statistics.standardDeviation)],
    ['variance', fixed(statistics.variance)],
    ['standardError', fixed(statistics.standardError)],
    ['min', plain(statistics.min)],
    ['q1', plain(statistics.q1)],
    ['q3', plain(statistics.q3)],
    ['max', plain(statistics.max)],
    ['valueSum', plain(statistics.sum)],
    ['skewness', fixed(statistics.skewness)],
    ['kurtosis', fixed(statistics.kurtosis)],
    ['n', countText(scope, statistics.n)],
  ];
  const isShown = (key: LabelKey) =>
    isDetailed || BRIEF.includes(key) || (key === 'meanInterval' && element.confidenceIntervals);
  return {
    type: 'figures',
    items: all.filter(([key]) => isShown(key)).map(([key, value]) => ({ label: wording.labels[key], value })),
  };
}

/** The score, with one bar of its three groups. `counts` are those of the answers 0 to 10. */
export function npsBlocks(scope: Scope, counts: number[], effectiveN: number): Block[] {
  const { wording, element } = scope;
  const { labels } = wording;
  const nps = netPromoterScore(counts, effectiveN);
  if (!nps) return [];
  const score = (value: number) => wording.fixed(value, element.precision);
  const groups = ['detractors', 'passives', 'promoters'] as const;
  const items = [
    { label: labels.nps, value: `${nps.score > 0 ? '+' : ''}${score(nps.score)}` },
    { label: labels.interval, value: intervalText(score, nps.ci95) },
    ...groups.map((group) => ({ label: labels[group], value: wording.percent(nps[group], element.precision) })),
  ];
  const series = groups.map((group) => ({ name: labels[group], values: [nps[group] * 100] }));
  const bar = { description: labels.nps, categories: [''], series, unit: 'percent', scaleSteps: 3 } as const;
  const charts = element.charts.includes('auto')
    ? chartsOf(
        scope,
        () => 'stacked',
        () => ({ ...bar, categories: [''] }),
      )
    : [];
  return [{ type: 'figures', items }, ...charts];
}
