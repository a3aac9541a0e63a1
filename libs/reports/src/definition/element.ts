import { LIMITS } from '@canvass/survey';
import { z } from 'zod';
import { chartAttributesSchema } from './chart-attributes';

export const TABLE_CONTENTS = ['summary', 'details', 'crosstab', 'banner'] as const;
export const TEXT_CONTENTS = ['comments', 'otherTexts', 'inTexts', 'matrixTexts'] as const;
export const FIELDWORK_CONTENTS = ['timeline', 'dropOff', 'duration'] as const;
/** `auto` takes the form that suits each question. */
export const CHART_TYPES = ['auto', 'horizontal', 'vertical', 'stacked', 'behind', 'pie'] as const;

export const variableCodeSchema = z.string().min(1).max(300);

export const elementSchema = z.strictObject({
  name: z.string().max(255).default(''),
  heading: z.string().max(255).default(''),
  description: z.string().max(5000).default(''),
  /** Question codes. `null` is every question, those added later too. */
  questions: z.array(variableCodeSchema).max(LIMITS.questions).nullable().default(null),
  contents: z
    .array(z.enum([...TABLE_CONTENTS, ...TEXT_CONTENTS, ...FIELDWORK_CONTENTS]))
    .min(1, 'Choose something to show.')
    .max(20)
    .default(['summary']),
  /** The variables in the columns of cross tabulations and banner tables. */
  by: z.array(variableCodeSchema).max(6).default([]),
  charts: z.array(z.enum(CHART_TYPES)).max(CHART_TYPES.length).default(['auto']),
  chart: chartAttributesSchema.prefault({}),
  showUnselected: z.boolean().default(true),
  confidenceIntervals: z.boolean().default(false),
  precision: z.int().min(0).max(8).default(1),
  textsPerPage: z.int().min(1).max(200).default(20),
});

export type ReportElement = z.output<typeof elementSchema>;
export type Content = ReportElement['contents'][number];
export type ChartType = (typeof CHART_TYPES)[number];

/** Whether an element has tables whose columns are its `by` variables. */
export const hasCrossTables = ({ contents }: ReportElement) =>
  contents.includes('crosstab') || contents.includes('banner');
export const hasFrequencies = ({ contents }: ReportElement) =>
  contents.includes('summary') || contents.includes('details');
