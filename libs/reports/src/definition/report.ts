import { conditionSchema, languageSchema, richTextSchema } from '@canvass/survey';
import { z } from 'zod';
import { LABEL_KEYS } from '../labels/labels';
import { elementSchema, variableCodeSchema } from './element';
import { rawDataSchema } from './raw-data';

export const TEMPLATES = ['modern', 'classic', 'vivid', 'print'] as const;
export const OPENING_TEXTS = ['executiveSummary', 'introduction', 'preliminaryResearch', 'method'] as const;
export const CLOSING_TEXTS = ['findings', 'conclusion'] as const;
export const DATA_FORMATS = ['csv', 'xlsx', 'sav'] as const;
export const FILE_FORMATS = ['html', 'pdf', ...DATA_FORMATS] as const;

const label = z.string().max(500);
const instant = z.iso.datetime({ offset: true });

/** Matches the responses that meet all of its parts. */
const filterSchema = z
  .strictObject({
    name: z.string().trim().min(1).max(255),
    effect: z.enum(['include', 'exclude']).default('include'),
    /** When the response was started. */
    from: instant.optional(),
    to: instant.optional(),
    languages: z.array(languageSchema).max(200).default([]),
    condition: conditionSchema.optional(),
  })
  .refine(({ from, to }) => !from || !to || new Date(from) <= new Date(to), {
    path: ['to'],
    message: 'The end lies before the start.',
  })
  .refine(({ from, to, languages, condition }) => from || to || languages.length || condition, {
    message: 'A filter needs a period, a language or a condition.',
  });

const sharesSchema = z.record(z.string().max(300), z.number().min(0)).refine((shares) => {
  const sum = Object.values(shares).reduce((total, share) => total + share, 0);
  return Math.abs(sum - 1) < 0.011 || Math.abs(sum - 100) < 1.1;
}, 'The shares must add up to 1, or to 100.');

export const weightingSchema = z.strictObject({
  targets: z
    .record(variableCodeSchema, sharesSchema)
    .refine((targets) => Object.keys(targets).length <= 10, 'Weight by at most 10 variables.'),
});

/** How one variable is presented. */
const valueSettingsSchema = z.strictObject({
  title: label.optional(),
  itemsLabel: label.optional(),
  /** By choice code. `weight` is the choice's worth in statistics; `code` stands for it in tables and raw data. */
  choices: z
    .record(
      z.string().max(300),
      z.strictObject({ label: label.optional(), weight: z.number().optional(), code: z.string().max(64).optional() }),
    )
    .default({}),
  /** The bounds between the intervals of a number. */
  intervals: z.array(z.number()).max(100).default([]),
  intervalsInclude: z.enum(['lower', 'upper']).default('lower'),
});

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

const settingsSchema = z.strictObject({
  includeIncomplete: z.boolean().default(true),
  /** Also those who were screened out or met a full quota. */
  includeScreenedOut: z.boolean().default(false),
  visibility: z.enum(['private', 'public']).default('private'),
  drilldown: z.boolean().default(true),
  showInfo: z.boolean().default(true),
  /** For how long an HTML or PDF file is served before it is calculated again. */
  cacheMinutes: z.int().min(0).max(10_080).default(0),
  /** HTML and PDF files hide results that rest on fewer responses. */
  minimumGroupSize: z.int().min(0).max(10_000).default(0),
  /** Default: the survey's. */
  language: languageSchema.optional(),
  timeZone: z.string().max(64).refine(isTimeZone, 'This is not a time zone, such as Europe/Oslo.').optional(),
});

export const reportSchema = z
  .strictObject({
    name: z.string().trim().min(1).max(255),
    description: z.string().max(2000).default(''),
    template: z.enum(TEMPLATES).default('modern'),
    elements: z
      .array(elementSchema)
      .max(200)
      .default(() => [elementSchema.parse({})]),
    filters: z.array(filterSchema).max(50).default([]),
    weighting: weightingSchema.optional(),
    settings: settingsSchema.prefault({}),
    heading: label.default(''),
    texts: z
      .partialRecord(z.enum(['header', 'footer', ...OPENING_TEXTS, ...CLOSING_TEXTS]), richTextSchema)
      .default({}),
    labels: z.partialRecord(z.enum(LABEL_KEYS), label).default({}),
    values: z.record(variableCodeSchema, valueSettingsSchema).default({}),
    rawData: rawDataSchema.prefault({}),
  })
  .meta({ id: 'ReportDefinition' });

export type ReportDefinition = z.output<typeof reportSchema>;
export type ReportInput = z.input<typeof reportSchema>;
export type ReportFilter = z.output<typeof filterSchema>;
export type Weighting = z.output<typeof weightingSchema>;
export type ValueSettings = z.output<typeof valueSettingsSchema>;
export type Template = (typeof TEMPLATES)[number];
export type FileFormat = (typeof FILE_FORMATS)[number];
export type DataFormat = (typeof DATA_FORMATS)[number];

export const isDataFormat = (format: string): format is DataFormat => DATA_FORMATS.some((known) => known === format);
