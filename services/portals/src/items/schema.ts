import { FILE_FORMATS } from '@canvass/reports';
import { PORTAL_ICONS } from '@canvass/reports/portal';
import { z } from 'zod';

const zone = z
  .int()
  .min(0)
  .max(2)
  .default(0)
  .describe('From 0. An item in a zone that the template lacks shows in its last.');
const link = {
  zone,
  label: z.string().trim().max(255).default(''),
  icon: z.enum(PORTAL_ICONS).optional(),
  tooltip: z.string().max(500).default(''),
};

export const itemSchema = z
  .discriminatedUnion('type', [
    z.strictObject({ type: z.literal('text'), zone, html: z.string().min(1).max(20_000) }),
    z.strictObject({
      type: z.literal('link'),
      ...link,
      url: z
        .url({
          protocol: /^(https?|mailto)$/,
          error: 'Give a full address that starts with https://, http:// or mailto:.',
        })
        .max(2000),
    }),
    z.strictObject({
      type: z.literal('report'),
      ...link,
      reportId: z.string().min(1).max(64),
      format: z.enum(FILE_FORMATS).default('html'),
    }),
  ])
  .meta({ id: 'PortalItem' });

export type ItemInput = z.output<typeof itemSchema>;
export type Item = ItemInput & { id: string };
export type ReportItem = Extract<Item, { type: 'report' }>;

/** A report file stays open for as long as the user who put it there may share it. */
export type StoredItem = Item & { sharedBy?: string };
