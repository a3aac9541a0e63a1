import { z } from 'zod';
import {
  choiceCodeSchema,
  codeSchema,
  countSchema,
  imageSchema,
  labelSchema,
  partCodeSchema,
  uniqueBy,
} from './basics';
import { LIMITS } from './limits';

/** An author's own wording. `min` and `max` cover values, lengths and numbers of selections alike. */
const messagesSchema = z.strictObject({
  required: labelSchema.optional(),
  invalid: labelSchema.optional(),
  min: labelSchema.optional(),
  max: labelSchema.optional(),
});

export const requirement = { required: z.boolean().default(false), messages: messagesSchema.prefault({}) };

export const selectionBounds = { minSelected: countSchema.optional(), maxSelected: z.int().min(1).optional() };

export const POSITIONS = ['right', 'left', 'top', 'bottom'] as const;
export const positionSchema = z.enum(POSITIONS);

const choiceSchema = z.strictObject({
  code: choiceCodeSchema,
  label: labelSchema,
  image: imageSchema.optional(),
  /** "None of these": cannot be combined with another choice. */
  exclusive: z.boolean().optional(),
  /** Keeps its place when the list is shuffled. */
  fixed: z.boolean().optional(),
  /** In a multiple choice, these two override the question's. */
  labelPosition: positionSchema.optional(),
  imagePosition: positionSchema.optional(),
});

export const choicesSchema = z.array(choiceSchema).max(LIMITS.choices).superRefine(uniqueBy('code'));

/** A row or column of a matrix, or an item to rank or to give a share. */
export const itemSchema = z.strictObject({ code: partCodeSchema, label: labelSchema });

export const itemsSchema = (most: number) => z.array(itemSchema).max(most).superRefine(uniqueBy('code'));

/** The visible width of a field, in characters. */
const size = z.int().min(1).max(200).optional();

const textOptions = {
  size,
  minLength: countSchema.max(LIMITS.answerLength).optional(),
  maxLength: z.int().min(1).max(LIMITS.answerLength).optional(),
  format: z.enum(['email', 'url', 'phone']).optional(),
  /** RE2 syntax, which cannot backtrack. The whole answer must match. */
  pattern: z.string().max(LIMITS.patternLength).optional(),
};

export const numberOptions = {
  size,
  integer: z.boolean().default(false),
  min: z.number().optional(),
  max: z.number().optional(),
  prefix: labelSchema.optional(),
  postfix: labelSchema.optional(),
};

export const dropdownOptions = {
  choices: choicesSchema,
  sorted: z.boolean().default(false),
  /** Shown while nothing is chosen. */
  placeholder: labelSchema.optional(),
};

export const openEndedOptions = {
  ...textOptions,
  label: labelSchema.optional(),
  allowImages: z.boolean().default(false),
  /** One unless given. */
  maxImages: z.int().min(1).max(LIMITS.imagesInBox).optional(),
};

export const commentSchema = z.strictObject({
  ...openEndedOptions,
  ...requirement,
  lines: z.int().min(1).max(50).default(3),
});

/** The four small inputs, which sit in a question's text or in a matrix cell. */
export function smallInputs<Place extends z.ZodRawShape>(place: Place) {
  return [
    z.strictObject({ type: z.literal('text'), ...place, ...requirement, ...textOptions }),
    z.strictObject({ type: z.literal('numeric'), ...place, ...requirement, ...numberOptions }),
    z.strictObject({ type: z.literal('dropdown'), ...place, ...requirement, ...dropdownOptions }),
    z.strictObject({ type: z.literal('checkbox'), ...place, ...requirement }),
  ] as const;
}

/** Placed in the question's text with the tag `<<#name#>>`. `label` names it for screen readers and reports. */
export const inTextSchema = z.discriminatedUnion(
  'type',
  smallInputs({ name: codeSchema, label: labelSchema.optional() }),
);

export type Messages = z.output<typeof messagesSchema>;
export type Choice = z.output<typeof choiceSchema>;
export type Item = z.output<typeof itemSchema>;
export type Comment = z.output<typeof commentSchema>;
export type InText = z.output<typeof inTextSchema>;
