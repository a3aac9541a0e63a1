import { z } from 'zod';

export const HEADING_DEFAULTS = {
  responseId: 'response_id',
  startedAt: 'started_at',
  completedAt: 'completed_at',
  language: 'language',
  status: 'status',
  weight: 'weight',
  inviteeId: 'invitee_id',
  inviteeEmail: 'invitee_email',
  inviteeName: 'invitee_name',
  // The parts of numbered headings, such as Q3_Row2_Col1.
  question: 'Q',
  inText: 'InText',
  choice: 'Choice',
  other: 'Other',
  matrixRow: 'Row',
  matrixColumn: 'Col',
  freeText: 'Text',
};
export type HeadingKey = keyof typeof HEADING_DEFAULTS;

export const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'iso-8859-1',
  'iso-8859-2',
  'iso-8859-15',
  'windows-1250',
  'windows-1251',
  'windows-1252',
  'windows-1253',
  'windows-1254',
  'windows-1255',
  'windows-1256',
  'windows-1257',
  'windows-874',
  'koi8-r',
  'shift_jis',
  'euc-jp',
  'euc-kr',
  'gb18030',
  'big5',
] as const;

const delimiter = z
  .string()
  .regex(/^[^\w.:+-]{1,4}$/, 'A delimiter is up to four characters that no number or date holds.');

export const rawDataSchema = z
  .strictObject({
    includeAttributes: z.boolean().default(false),
    /** Has no effect in an anonymous survey. */
    includeInvitees: z.boolean().default(false),
    includeStatus: z.boolean().default(false),
    /** `numbers` gives a choice whose code is not a number its place in the list. */
    values: z.enum(['codes', 'labels', 'numbers']).default('codes'),
    headingStyle: z.enum(['codes', 'numbered', 'texts']).default('codes'),
    headings: z.partialRecord(z.enum(Object.keys(HEADING_DEFAULTS) as HeadingKey[]), z.string().max(64)).default({}),
    /** What names a multiple choice's column in a numbered heading. */
    choiceHeading: z.enum(['index', 'value']).default('index'),
    valueHeadingLength: z.int().min(1).max(255).default(20),
    encoding: z.enum(ENCODINGS).default('utf-8'),
    delimiter: delimiter.default(','),
    rowDelimiter: delimiter.default('\r\n'),
    quote: z.string().max(4).default('"'),
    quoteReplacement: z.string().max(8).optional(),
    quoteAll: z.boolean().default(false),
  })
  .refine(({ delimiter, rowDelimiter, quote }) => new Set([delimiter, rowDelimiter, quote]).size === 3, {
    path: ['delimiter'],
    message: 'The two delimiters and the enclosing characters must all differ.',
  });

export type RawDataSettings = z.output<typeof rawDataSchema>;
