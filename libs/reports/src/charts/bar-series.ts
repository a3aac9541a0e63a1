import type { BarSeriesOption, LineSeriesOption } from 'echarts/charts';
import type { Chart } from '../document';
import { isSideways, rotation, type ChartSetting, type ChartStyle } from './chart-style';
import { inkOn } from './themes';

/** One drawn series. Diverging bars draw the middle of a scale as two halves, of which one carries the label. */
interface Piece {
  source: number;
  factor: number;
}

export function piecesOf({ form, series }: Chart): Piece[] {
  if (form !== 'diverging') return series.map((_, source) => ({ source, factor: 1 }));
  const middle = (series.length - 1) / 2;
  const side = (sign: number) =>
    series
      .map((_, source) => ({ source, factor: source === middle ? sign / 2 : sign }))
      .filter(({ source }) => sign * (source - middle) >= 0)
      .sort((a, b) => sign * (a.source - b.source));
  return [...side(-1), ...side(1)];
}

/** How far the stacks reach to one side of zero. */
export function reach(chart: Chart, sign: number): number {
  const pieces = piecesOf(chart).filter(({ factor }) => factor * sign > 0);
  const stack = (at: number) =>
    pieces.reduce((sum, { source, factor }) => sum + chart.series[source]!.values[at]! * factor, 0);
  return Math.max(0, ...chart.categories.map((_, at) => Math.abs(stack(at))));
}

export function barSeries(chart: Chart, style: ChartStyle, { theme, width }: ChartSetting): BarSeriesOption[] {
  const { form, series, attributes } = chart;
  const isStack = form === 'stacked' || form === 'diverging';
  const smallestLabelled = isStack ? ((reach(chart, 1) + reach(chart, -1)) * 48) / width : -Infinity;
  const isCrowded =
    !isSideways(chart) && (series.length * chart.categories.length * 40 > width || chart.categories.length > 30);
  return piecesOf(chart).map(({ source, factor }, index) => {
    const { name, values } = series[source]!;
    const color = style.colorAt(source);
    const isHalf = Math.abs(factor) < 1;
    const labelOf = (value: number) => style.affixed(style.measure(value, isStack ? 0 : undefined));
    return {
      type: 'bar',
      name,
      stack: isStack ? 'all' : undefined,
      z: 2 + (form === 'behind' ? series.length - index : isHalf && factor > 0 ? 1 : 0),
      barGap: form === 'behind' ? '-55%' : '10%',
      barCategoryGap: `${Math.round((1 - attributes.barWidth) * 100)}%`,
      barMaxWidth: 90,
      showBackground: form === 'behind' && series.length === 1,
      backgroundStyle: { color: theme.line },
      itemStyle: {
        color,
        borderRadius: isStack ? 0 : 2,
        ...(attributes.barOutline && { borderColor: style.ink, borderWidth: 1 }),
      },
      data: values.map((value, at) => ({
        value: value * factor,
        ...(attributes.multiColor && series.length === 1 && { itemStyle: { color: style.colorAt(at) } }),
      })),
      label: {
        show: attributes.valueLabels && !(isHalf && factor < 0) && !(isCrowded && !attributes.valueLabelAngle),
        position: isHalf ? [0, '50%'] : isStack ? 'inside' : isSideways(chart) ? 'right' : 'top',
        ...(isHalf && { align: 'center', verticalAlign: 'middle' }),
        rotate: rotation(attributes.valueLabelAngle),
        formatter: ({ dataIndex }) => (values[dataIndex]! > smallestLabelled ? labelOf(values[dataIndex]!) : ''),
        ...style.font(
          attributes.valueLabelFont,
          attributes.valueLabelColor ?? (isStack ? inkOn(color) : style.ink),
          11,
        ),
      },
      labelLayout: { hideOverlap: attributes.hideOverlap },
    };
  });
}

export const lineSeries = ({ series }: Chart, style: ChartStyle): LineSeriesOption[] =>
  series.map(({ name, values }, index) => ({
    type: 'line',
    name,
    data: values,
    color: style.colorAt(index),
    showSymbol: values.length < 32,
    areaStyle: { opacity: 0.08 },
  }));
