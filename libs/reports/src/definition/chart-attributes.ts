import { z } from 'zod';

const color = z
  .string()
  .regex(/^(#[\da-f]{3}|#[\da-f]{6}|[a-z]{3,20})$/i, 'A colour is a name such as "navy", or #rrggbb.')
  .optional();
const font = z
  .string()
  .regex(/^[\w -]{1,40}, ?(plain|bold|italic), ?\d{1,2}$/, 'A font is written as "Arial, bold, 12".')
  .optional();
const angle = z.int().min(-360).max(360).optional();
const text = z.string().max(200).optional();
const on = z.boolean().default(true);
const off = z.boolean().default(false);

/** Angles are clockwise, sizes in pixels. What is left out follows the data and the report's template. */
export const chartAttributesSchema = z.strictObject({
  width: z.int().min(200).max(2000).optional(),
  height: z.int().min(100).max(2000).optional(),
  maxLabelLength: z.int().min(3).max(200).default(60),
  percent: on,
  gridLines: on,
  crosstabBars: z.enum(['stacked', 'side']).default('stacked'),
  barOutline: off,
  barWidth: z.number().min(0.1).max(1).default(0.65),
  sliceSeparator: on,

  background: color,
  plotBackground: color,
  foreground: color,
  gridLineColor: color,
  sliceSeparatorColor: color,
  valueLabelColor: color,
  multiColor: off,
  colors: z.array(color.unwrap()).max(20).default([]),

  title: text,
  titleFont: font,
  font,
  legend: z.boolean().optional(),
  legendPosition: z.enum(['top', 'right', 'bottom', 'left']).default('bottom'),
  legendFont: font,
  /** The names of the bars or slices. */
  sampleLabels: on,
  sampleLabelAngle: angle,
  sampleLabelFont: font,
  hideOverlap: on,
  valueLabels: on,
  percentLabels: on,
  valueLabelAngle: angle,
  valueLabelFont: font,
  valuePrefix: text,
  valuePostfix: text,

  rangeLabels: on,
  rangeMax: z.number().positive().optional(),
  rangeTitle: text,
  rangeTitleAngle: angle,
  rangeTitleFont: font,
  sampleTitle: text,
  sampleTitleAngle: angle,
  sampleTitleFont: font,
});

export type ChartAttributes = z.output<typeof chartAttributesSchema>;
