import { z } from 'zod';
import { colorSchema, imageSchema, labelSchema, partCodeSchema, uniqueBy } from './basics';
import { itemsSchema, requirement, selectionBounds, smallInputs } from './fields';
import { LIMITS } from './limits';

export const GROUP_TYPES = ['rating', 'ranking', 'intersection', 'checkboxes', 'custom'] as const;

/** A rectangle of cells. Leaving out `rows` or `columns` means all of them. */
export const groupSchema = z.strictObject({
  type: z.enum(GROUP_TYPES),
  /** Ends the codes of the group's variables. Needed when two groups share a row. */
  code: partCodeSchema.optional(),
  name: labelSchema.optional(),
  heading: labelSchema.optional(),
  color: colorSchema.optional(),
  rows: z.array(partCodeSchema).max(LIMITS.matrixRows).optional(),
  columns: z.array(partCodeSchema).max(LIMITS.matrixColumns).optional(),
  ...requirement,
  ...selectionBounds,
});

const place = {
  row: partCodeSchema,
  column: partCodeSchema,
  /** Identifies the cell in reports. */
  name: labelSchema.optional(),
  color: colorSchema.optional(),
};

export const cellSchema = z.discriminatedUnion('type', [
  ...smallInputs(place),
  z.strictObject({ type: z.literal('empty'), ...place }),
  z.strictObject({ type: z.literal('radio'), ...place }),
  z.strictObject({ type: z.literal('label'), ...place, label: labelSchema }),
  z.strictObject({ type: z.literal('image'), ...place, image: imageSchema, label: labelSchema.optional() }),
]);

export const matrixOptions = {
  rows: itemsSchema(LIMITS.matrixRows),
  columns: itemsSchema(LIMITS.matrixColumns),
  groups: z.array(groupSchema).max(LIMITS.matrixRows).superRefine(uniqueBy('code')).default([]),
  /** Only cells that differ from what their group implies (a radio button or a checkbox; else empty). */
  cells: z
    .array(cellSchema)
    .max(LIMITS.matrixRows * LIMITS.matrixColumns)
    .default([]),
  shuffleRows: z.boolean().default(false),
};

export type CellGroup = z.output<typeof groupSchema>;
export type Cell = z.output<typeof cellSchema>;
export type CellType = Cell['type'];
