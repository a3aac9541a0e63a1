import { fillIn, variablesOf, type PollSettings, type Variable } from '@canvass/survey';
import { answeredKey, choiceKey, COMPLETED, sumKey, type Counters } from '../quotas/counting';
import { div, span, tag, type Child } from '../render/html';
import type { Presentation } from '../render/presentation';
import type { Voice } from '../render/voice';

const SLICE_COLORS = ['var(--cv-accent)', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#f0e442', '#999999'];
/** Of a longer list, only choices with votes are drawn. */
const MOST_BARS = 20;

interface Share {
  label: string;
  share: number;
  text: string;
}

/** Charts are lists styled with CSS: a screen reader gets the figures, and the hosting page loads no chart library. */
function bars(shares: Share[], { chartType, chartHeight }: PollSettings): Child {
  const items = shares.map(({ label, share, text }) =>
    tag(
      'li',
      { style: `--share:${(100 * share).toFixed(1)}%` },
      span('cv-bar-label', label),
      span('cv-bar-value', text),
      span('cv-bar'),
    ),
  );
  const style = chartHeight && `--height:${chartHeight}px`;
  return tag('ul', { class: `cv-bars cv-bars-${chartType === 'pie' ? 'horizontal' : chartType}`, style }, items);
}

function pie(shares: Share[], { chartHeight }: PollSettings): Child {
  let reached = 0;
  const color = (index: number) => SLICE_COLORS[index % SLICE_COLORS.length];
  const stops = shares.map(({ share }, index) => `${color(index)} 0 ${(reached += 100 * share).toFixed(2)}%`);
  const style = `background:conic-gradient(${stops.join()},var(--cv-line) 0)${chartHeight ? `;--height:${chartHeight}px` : ''}`;
  const legend = shares.map(({ label, text }, index) =>
    tag('li', { style: `--slice:${color(index)}` }, span('cv-bar-label', label), span('cv-bar-value', text)),
  );
  return div('cv-pie', tag('div', { class: 'cv-disc', style }), tag('ul', {}, legend));
}

function chartOf(
  variable: Variable,
  counters: Counters,
  { survey, labels, locale }: Presentation,
  voice: Voice,
): Child {
  const { code, kind, choices } = variable;
  const answered = counters.get(answeredKey(code)) ?? 0;
  const format = (value: number, options: Intl.NumberFormatOptions) => value.toLocaleString(locale, options);
  if (kind === 'number') {
    const mean = answered ? format(counters.get(sumKey(code))! / answered, { maximumFractionDigits: 1 }) : '–';
    return tag('p', { class: 'cv-average' }, `${labels.average}: `, tag('strong', {}, mean));
  }
  const shares = choices
    .map(({ code: choice, label }) => ({
      label: voice.text(label),
      share: (counters.get(choiceKey(code, choice)) ?? 0) / (answered || 1),
    }))
    .filter(({ share }) => share > 0 || choices.length <= MOST_BARS)
    .map((bar) => ({ ...bar, text: format(bar.share, { style: 'percent' }) }));
  // The shares of a multiple choice do not add up to a whole, so it gets bars.
  return survey.poll.chartType === 'pie' && kind === 'single' ? pie(shares, survey.poll) : bars(shares, survey.poll);
}

export function resultCharts(counters: Counters, presentation: Presentation, voice: Voice): Child {
  const { survey, labels, locale } = presentation;
  const variables = presentation.once('polled', () =>
    variablesOf(survey).filter(({ kind }) => kind !== 'text' && kind !== 'date'),
  );
  const { chartHeading, chartWidth } = survey.poll;
  const votes = (counters.get(COMPLETED) ?? 0).toLocaleString(locale);
  return tag(
    'div',
    { class: 'cv-card cv-results', style: chartWidth && `--chart-width:${chartWidth}px` },
    tag('h2', {}, voice.text(chartHeading || labels.results)),
    variables.map((variable) =>
      tag(
        'figure',
        {},
        tag('figcaption', {}, voice.text(variable.label)),
        chartOf(variable, counters, presentation, voice),
      ),
    ),
    tag('p', { class: 'cv-hint' }, fillIn(labels.votes, votes)),
  );
}
