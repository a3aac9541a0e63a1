import type { EChartsOption, LegendComponentOption, PieSeriesOption } from 'echarts';
import type { Chart } from '../document';
import { barSeries, lineSeries, piecesOf, reach } from './bar-series';
import {
  chartStyle,
  hasLegend,
  isSideways,
  LABEL_SHARE,
  legendRows,
  rotation,
  type ChartSetting,
  type ChartStyle,
} from './chart-style';
import { drawable } from './drawable';

export { chartHeight } from './chart-style';

const SIDE_LEGEND = 150;

function plotMargins(chart: Chart, width: number) {
  const { title, legendPosition } = chart.attributes;
  const margins = { top: title ? 44 : 12, right: 44, bottom: 6, left: 6 };
  const isBeside = legendPosition === 'left' || legendPosition === 'right';
  if (hasLegend(chart)) margins[legendPosition] += isBeside ? SIDE_LEGEND : legendRows(chart, width) * 22 + 6;
  return margins;
}

function legend(chart: Chart, style: ChartStyle): LegendComponentOption {
  const { legendPosition, legendFont, title } = chart.attributes;
  const isBeside = legendPosition === 'left' || legendPosition === 'right';
  return {
    show: hasLegend(chart),
    data: chart.form === 'pie' ? undefined : chart.series.map(({ name }) => name),
    orient: isBeside ? 'vertical' : 'horizontal',
    ...(isBeside ? { top: 'middle', left: legendPosition } : { left: 'center' }),
    ...(legendPosition === 'top' ? { top: title ? 30 : 0 } : legendPosition === 'bottom' && { bottom: 0 }),
    icon: 'roundRect',
    itemWidth: 12,
    itemHeight: 12,
    selectedMode: false,
    formatter: style.shortened,
    textStyle: { ...style.font(legendFont), ...(isBeside && { width: SIDE_LEGEND - 26, overflow: 'truncate' }) },
  };
}

function pieSeries(chart: Chart, style: ChartStyle, { theme, width }: ChartSetting): PieSeriesOption {
  const { attributes, categories } = chart;
  const { values = [], counts = values } = chart.series[0] ?? {};
  const total = counts.reduce((sum, count) => sum + count, 0);
  const labelOf = (at: number) =>
    [
      attributes.sampleLabels && style.shortened(categories[at]!),
      attributes.valueLabels && style.affixed(style.number(counts[at]!)),
      attributes.percentLabels && style.percent((counts[at]! / total) * 100),
    ]
      .filter(Boolean)
      .join(' · ');
  return {
    type: 'pie',
    ...plotMargins(chart, width),
    radius: [0, '78%'],
    data: counts.map((value, at) => {
      const show = value > 0 && labelOf(at) !== '';
      return {
        name: categories[at],
        value,
        itemStyle: { color: style.colorAt(at) },
        label: { show },
        labelLine: { show },
      };
    }),
    itemStyle: {
      borderWidth: attributes.sliceSeparator ? 2 : 0,
      borderColor: attributes.sliceSeparatorColor ?? theme.surface,
    },
    label: {
      formatter: ({ dataIndex }) => labelOf(dataIndex),
      overflow: 'break',
      ...style.font(attributes.valueLabelFont, attributes.valueLabelColor),
    },
  };
}

function rangeOf(chart: Chart) {
  const { form, unit, attributes, series } = chart;
  const roundedUp = (value: number) => Math.ceil(value / 20 - 1e-9) * 20;
  if (form === 'diverging') return { min: -roundedUp(reach(chart, -1)), max: roundedUp(reach(chart, 1)), interval: 20 };
  const isWhole = form === 'stacked' ? reach(chart, 1) < 100.001 : form === 'behind' && series.length === 1;
  return {
    max: attributes.rangeMax ?? (isWhole && unit === 'percent' ? 100 : undefined),
    minInterval: unit === 'count' ? 1 : 0,
  };
}

function axes(chart: Chart, style: ChartStyle, { theme, width }: ChartSetting): EChartsOption {
  const { attributes, categories, form } = chart;
  const sideways = isSideways(chart);
  const titled = (name?: string, font?: string, angle?: number) => ({
    name,
    nameLocation: 'middle' as const,
    nameRotate: rotation(angle),
    nameTextStyle: style.font(font, style.muted),
  });
  const slot = sideways ? width * LABEL_SHARE : (width - 80) / categories.length - 6;
  const wraps = sideways || (slot > 44 && form !== 'line' && !attributes.sampleLabelAngle);
  const samples = {
    type: 'category' as const,
    data: categories,
    inverse: sideways,
    ...titled(attributes.sampleTitle, attributes.sampleTitleFont, attributes.sampleTitleAngle),
    axisTick: { show: false },
    axisLine: { onZero: false, lineStyle: { color: attributes.foreground ?? theme.line } },
    axisLabel: {
      show: attributes.sampleLabels,
      formatter: style.shortened,
      interval: wraps || !attributes.hideOverlap ? 0 : ('auto' as const),
      rotate: rotation(attributes.sampleLabelAngle),
      ...(wraps && { width: slot, overflow: 'break' as const }),
      ...style.font(attributes.sampleLabelFont),
    },
  };
  const range = {
    type: 'value' as const,
    ...rangeOf(chart),
    ...titled(attributes.rangeTitle, attributes.rangeTitleFont, attributes.rangeTitleAngle),
    splitLine: { show: attributes.gridLines, lineStyle: { color: attributes.gridLineColor ?? theme.line } },
    axisLabel: {
      show: attributes.rangeLabels,
      hideOverlap: true,
      formatter: (value: number) => style.measure(value, 2),
      ...style.font(undefined, style.muted, 11),
    },
  };
  const plot = { show: Boolean(attributes.plotBackground), backgroundColor: attributes.plotBackground, borderWidth: 0 };
  return {
    grid: { ...plotMargins(chart, width), ...plot, outerBoundsMode: 'same', outerBoundsContain: 'all' },
    xAxis: sideways ? range : samples,
    yAxis: sideways ? samples : range,
  };
}

/** What lies behind a drawn bar or slice. */
export function pointAt(chart: Chart, drawnSeries: number, at: number) {
  const series = chart.series[piecesOf(chart)[drawnSeries]?.source ?? 0]!;
  return { name: series.name, value: series.values[at]!, count: series.counts?.[at], drill: series.drills?.[at] };
}

/** The ECharts option of a chart. The admin and the server's SVG both draw from it, so they look alike. */
export function chartOption(given: Chart, setting: ChartSetting): EChartsOption {
  const chart = drawable(given);
  const style = chartStyle(chart, setting);
  const { title, titleFont, background } = chart.attributes;
  const frame: EChartsOption = {
    animation: false,
    backgroundColor: background ?? 'transparent',
    title: {
      show: Boolean(title),
      text: title,
      left: 'center',
      top: 4,
      textStyle: style.font(titleFont, style.ink, 15),
    },
    legend: legend(chart, style),
  };
  if (chart.form === 'pie') return { ...frame, series: [pieSeries(chart, style, setting)] };
  const series = chart.form === 'line' ? lineSeries(chart, style) : barSeries(chart, style, setting);
  return { ...frame, ...axes(chart, style, setting), series };
}

export function tooltipText(chart: Chart, setting: ChartSetting, drawnSeries: number, at: number): string {
  const style = chartStyle(chart, setting);
  const { name, value, count } = pointAt(chart, drawnSeries, at);
  const subject = [chart.categories[at], chart.series.length > 1 && name].filter(Boolean).join(' · ');
  return `${subject}: ${style.measure(value)}${count === undefined || chart.unit !== 'percent' ? '' : ` (${style.number(count)})`}`;
}
