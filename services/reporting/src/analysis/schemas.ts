import { variableCodeSchema, weightingSchema } from '@canvass/reports';
import { conditionSchema, LIMITS } from '@canvass/survey';
import { z } from 'zod';
import { dataSetSchema } from '../study/open-study';
import { STATE_NAMES } from './selection';

export const analysisRequestSchema = z.strictObject({
  variables: z.array(variableCodeSchema).max(LIMITS.variables).optional(),
  filter: conditionSchema.optional(),
  crosstabs: z
    .array(z.strictObject({ row: variableCodeSchema, column: variableCodeSchema }))
    .max(200)
    .default([]),
  weighting: weightingSchema.optional(),
  states: z.array(z.enum(STATE_NAMES)).max(10).default(['complete', 'incomplete']),
  data: dataSetSchema,
});

const figure = z.number().nullable();
const choice = z.object({ code: z.string(), label: z.string() });

const statisticsSchema = z.object({
  n: z.number(),
  mean: figure,
  median: figure,
  modes: z.array(z.number()),
  min: figure,
  max: figure,
  sum: figure,
  variance: figure,
  standardDeviation: figure,
  standardError: figure,
  q1: figure,
  q3: figure,
  meanCi95: z.array(z.number()).nullable(),
  skewness: figure,
  kurtosis: figure,
});

const variableSchema = z.object({
  answered: z.number(),
  missing: z.number(),
  frequencies: z.array(choice.extend({ count: z.number() })).optional(),
  statistics: statisticsSchema.optional(),
  nps: figure.optional(),
});

const crosstabSchema = z.object({
  row: z.string(),
  column: z.string(),
  rows: z.array(choice),
  columns: z.array(choice),
  counts: z.array(z.array(z.number())),
  chiSquare: figure,
  df: figure,
  p: figure,
  cramersV: figure,
  smallExpectedCells: z.number(),
});

export const analysisSchema = z.object({
  responses: z.number(),
  effectiveN: z.number(),
  simulated: z.boolean().optional(),
  weighting: z.object({ leftOut: z.number(), designEffect: figure, minWeight: figure, maxWeight: figure }).optional(),
  variables: z.record(z.string(), variableSchema),
  crosstabs: z.array(crosstabSchema),
});

export type AnalysisRequest = z.output<typeof analysisRequestSchema>;
export type Analysis = z.output<typeof analysisSchema>;
