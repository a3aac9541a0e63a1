import { z } from 'zod';
import { colorSchema, countSchema, imageSchema, labelSchema, redirectSchema } from './basics';
import { LIMITS } from './limits';

const instant = z.iso.datetime({ offset: true });

export const settingsSchema = z.strictObject({
  access: z.enum(['open', 'password', 'invitation']).default('open'),
  password: z.string().max(200).optional(),
  anonymity: z.enum(['none', 'partial', 'full']).default('none'),
  startsAt: instant.optional(),
  stopsAt: instant.optional(),
  /** The zone in which the author entered the two dates. */
  timeZone: z.string().max(64).optional(),
  /** Replaces the survey's id in its link. */
  customId: z
    .string()
    .regex(/^[\w-]{1,64}$/, 'A custom id holds up to 64 letters, digits, "_" and "-".')
    .optional(),
  /** Completed responses after which the survey closes; 0 is no limit. */
  maxResponses: countSchema.default(0),
  /** One response for each of these. Left out, it is "invitation" for invitees and "unlimited" for others. */
  oncePer: z.enum(['unlimited', 'cookie', 'address', 'invitation']).optional(),
  /** "general" checks at the start and the end, "thorough" on every page. */
  onceCheck: z.enum(['general', 'thorough']).default('general'),
  backButton: z.boolean().default(false),
  saveAndReturn: z.boolean().default(false),
  saveOn: z.enum(['page', 'completion']).default('page'),
  clientValidation: z.boolean().default(true),
  introductionPage: z.boolean().default(false),
  redirect: redirectSchema.optional(),
  screenOutRedirect: redirectSchema.optional(),
  saveUrlParameters: z.boolean().default(true),
  languageSwitch: z.enum(['url', 'top']).default('url'),
  maxUploadKilobytes: z.int().min(1).max(LIMITS.uploadKilobytes).default(5_120),
  fromName: z.string().max(200).optional(),
  fromEmail: z.email().optional(),
  /** Responses are deleted this many days after their last change; 0 keeps them. */
  retentionDays: countSchema.max(36_500).default(0),
});

export const THEMES = ['canvas', 'ocean', 'forest', 'sunset', 'paper', 'midnight', 'contrast'] as const;
export const BUTTONS = ['start', 'next', 'finish', 'back', 'save', 'vote'] as const;

export const styleSchema = z.string().max(LIMITS.styleLength);

export const lookSchema = z.strictObject({
  theme: z.enum(THEMES).default('canvas'),
  logo: imageSchema.optional(),
  accentColor: colorSchema.optional(),
  backgroundColor: colorSchema.optional(),
  /** The content of a style sheet, applied after the theme. */
  css: styleSchema.optional(),
  /** The content of an HTML file that holds the tag `<survey>`. */
  template: styleSchema.optional(),
  /** In pixels. */
  width: z.int().min(160).max(2_400).optional(),
  columns: z.int().min(1).max(3).default(1),
  numbering: z.enum(['default', 'none', 'custom']).default('default'),
  progress: z.enum(['none', 'percent', 'count']).default('percent'),
  buttonImages: z.partialRecord(z.enum(BUTTONS), imageSchema).default({}),
});

/** Applies when the survey's kind is "poll". */
export const pollSchema = z.strictObject({
  result: z.enum(['chart', 'thankYou']).default('chart'),
  display: z.enum(['onVote', 'reload', 'pregenerate', 'popup']).default('onVote'),
  chartHeading: labelSchema.optional(),
  chartType: z.enum(['horizontal', 'vertical', 'behind', 'pie']).default('horizontal'),
  chartWidth: z.int().min(100).max(2_000).optional(),
  chartHeight: z.int().min(60).max(2_000).optional(),
});

export type Settings = z.output<typeof settingsSchema>;
export type Anonymity = Settings['anonymity'];
export type Look = z.output<typeof lookSchema>;
export type Theme = Look['theme'];
export type PollSettings = z.output<typeof pollSchema>;
