import type { Chart } from '../document';
import { scaleColors, type Theme } from './themes';

export interface ChartSetting {
  theme: Theme;
  language: string;
  width: number;
  fontFamily: string;
}

/** The most of its width that a chart of sideways bars gives to their names. */
export const LABEL_SHARE = 0.32;
const OFF_SCALE = '#8a92a1';

export const isSideways = ({ form }: Chart) => form === 'horizontal' || form === 'stacked' || form === 'diverging';
export const hasLegend = ({ attributes, series }: Chart) => attributes.legend ?? series.length > 1;

/** The rows that a legend above or below the chart is likely to take. */
export function legendRows(chart: Chart, width: number): number {
  if (!hasLegend(chart)) return 0;
  const names = chart.form === 'pie' ? chart.categories : chart.series.map(({ name }) => name);
  const widths = names.map((name) => Math.min(name.length, chart.attributes.maxLabelLength) * 6.8 + 34);
  return Math.ceil(widths.reduce((sum, one) => sum + one, 0) / (width * 0.92));
}

export function chartHeight(chart: Chart, width: number): number {
  const { attributes, categories, series, form } = chart;
  const frame = legendRows(chart, width) * 22 + (attributes.title ? 32 : 0);
  const longest = Math.min(attributes.maxLabelLength, Math.max(0, ...categories.map(({ length }) => length)));
  const label = Math.ceil((longest * 7) / (width * LABEL_SHARE)) * 12 + 10;
  const bar = Math.max(label, form === 'horizontal' && series.length > 1 ? series.length * 18 + 14 : 34);
  return attributes.height ?? frame + (isSideways(chart) ? Math.min(2400, categories.length * bar + 44) : 260);
}

/** The colours, fonts and formats that every form of chart takes from its attributes. */
export function chartStyle(chart: Chart, { theme, language, fontFamily }: ChartSetting) {
  const { attributes, series, unit, precision } = chart;
  const ink = attributes.foreground ?? theme.ink;
  const format = (value: number, digits: number) => value.toLocaleString(language, { maximumFractionDigits: digits });
  const percent = (value: number, digits = precision) =>
    (Math.abs(value) / 100).toLocaleString(language, { style: 'percent', maximumFractionDigits: digits });
  const scale = scaleColors(theme, chart.scaleSteps ?? 0);
  const palette = scale.length ? series.map((_, index) => scale[index] ?? OFF_SCALE) : theme.palette;
  const colors = attributes.colors.length ? attributes.colors : palette;
  return {
    ink,
    muted: attributes.foreground ?? theme.muted,
    colorAt: (index: number) => colors[index % colors.length]!,
    percent,
    number: (value: number) => format(Math.abs(value), precision),
    measure: (value: number, digits = precision) =>
      unit === 'percent' ? percent(value, digits) : format(value, digits),
    affixed: (text: string) => `${attributes.valuePrefix ?? ''}${text}${attributes.valuePostfix ?? ''}`,
    shortened: (text: string) => {
      const characters = [...text];
      const most = attributes.maxLabelLength;
      return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : text;
    },
    font(written: string | undefined, color = ink, usualSize = 12) {
      const [family, style, size] = (written ?? attributes.font)?.split(/, ?/) ?? [];
      return {
        color,
        fontFamily: family ? `'${family}', ${fontFamily}` : fontFamily,
        fontSize: Number(size) || usualSize,
        // Left out, it is measured on a Chinese character, and wrapped labels overlap where no such font is installed.
        lineHeight: Math.round((Number(size) || usualSize) * 1.15),
        fontWeight: style === 'bold' ? ('bold' as const) : ('normal' as const),
        fontStyle: style === 'italic' ? ('italic' as const) : ('normal' as const),
      };
    },
  };
}

export type ChartStyle = ReturnType<typeof chartStyle>;

/** ECharts turns anticlockwise. */
export const rotation = (clockwise: number | undefined) =>
  clockwise === undefined ? undefined : ((540 - clockwise) % 360) - 180;
