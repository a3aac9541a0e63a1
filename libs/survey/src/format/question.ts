import { z } from 'zod';
import { conditionSchema } from '../conditions/schema';
import { codeSchema, labelSchema, richTextSchema, uniqueBy } from './basics';
import {
  choicesSchema,
  commentSchema,
  dropdownOptions,
  inTextSchema,
  itemsSchema,
  numberOptions,
  openEndedOptions,
  positionSchema,
  requirement,
  selectionBounds,
} from './fields';
import { LIMITS } from './limits';
import { matrixOptions } from './matrix';

const common = {
  code: codeSchema,
  text: richTextSchema,
  hint: labelSchema.optional(),
  /** Text between the previous question and this one. */
  textBefore: richTextSchema.optional(),
  ...requirement,
  /** Answer rotation, for every list in the question. */
  shuffle: z.boolean().default(false),
  /** Hidden until an "include" rule holds. */
  excluded: z.boolean().default(false),
  /** Asked only while this holds: the short form of a branching rule. */
  showIf: conditionSchema.optional(),
  customId: z.string().max(255).optional(),
  /** Shown when the survey's numbering is "custom". */
  number: z.string().max(20).optional(),
  layout: z.enum(['above', 'left']).default('above'),
  comment: commentSchema.optional(),
  inText: z.array(inTextSchema).max(LIMITS.inTextElements).superRefine(uniqueBy('name')).default([]),
  validators: z
    .array(
      z.strictObject({
        name: z.string().min(1).max(200),
        config: z.record(z.string(), z.unknown()).default({}),
        whenUnreachable: z.enum(['accept', 'retry']).default('accept'),
      }),
    )
    .max(20)
    .default([]),
};

const endLabels = { minLabel: labelSchema.optional(), maxLabel: labelSchema.optional() };

/** Offers the choices that were (or were not) selected in an earlier choice or dropdown question, before its own. */
const carryForward = z
  .strictObject({ from: codeSchema, which: z.enum(['selected', 'unselected']).default('selected') })
  .optional();

function question<Type extends string, Options extends z.ZodRawShape>(type: Type, options: Options) {
  return z.strictObject({ type: z.literal(type), ...common, ...options });
}

export const questionSchema = z.discriminatedUnion('type', [
  question('rating', { levels: z.int().min(2).max(20).default(5), ...endLabels, naLabel: labelSchema.optional() }),
  question('nps', endLabels),
  question('numeric', numberOptions),
  question('choice', {
    choices: choicesSchema,
    multiple: z.boolean().default(false),
    /** The last choice has a text field. */
    other: z.boolean().default(false),
    columns: z.int().min(1).max(10).default(1),
    labelPosition: positionSchema.default('right'),
    imagePosition: positionSchema.default('top'),
    ...selectionBounds,
    carryForward,
  }),
  question('dropdown', {
    ...dropdownOptions,
    multiple: z.boolean().default(false),
    /** How many items show at once. */
    size: z.int().min(1).max(50).default(1),
    ...selectionBounds,
    carryForward,
  }),
  question('text', { ...openEndedOptions, lines: z.int().min(1).max(50).default(1) }),
  question('matrix', { ...matrixOptions, carryForward }),
  question('date', { min: z.iso.date().optional(), max: z.iso.date().optional() }),
  question('ranking', {
    choices: itemsSchema(LIMITS.rankedItems),
    /** Rank only the best few. */
    ranks: z.int().min(1).optional(),
    carryForward,
  }),
  question('slider', {
    min: z.number().default(0),
    max: z.number().default(100),
    step: z.number().positive().default(1),
    ...endLabels,
    postfix: labelSchema.optional(),
  }),
  question('constantSum', {
    choices: itemsSchema(LIMITS.rankedItems),
    total: z.number().positive().default(100),
    integer: z.boolean().default(true),
    postfix: labelSchema.optional(),
    carryForward,
  }),
  question('none', {}),
]);

export type Question = z.output<typeof questionSchema>;
export type QuestionInput = z.input<typeof questionSchema>;
export type QuestionTypeName = Question['type'];
export type QuestionOf<Type extends QuestionTypeName> = Extract<Question, { type: Type }>;

export const QUESTION_TYPES: QuestionTypeName[] = questionSchema.options.map((option) => option.shape.type.value);
