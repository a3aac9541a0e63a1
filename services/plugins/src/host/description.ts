import { parseInput, RESOURCE_TYPES } from '@canvass/platform';
import type { Values } from '@canvass/plugin-sdk';
import { z } from 'zod';
import { BUSES, EVENT_TYPES } from '../events/types';

const name = z.string().regex(/^[A-Za-z][\w-]{0,59}$/, 'Use a letter, then letters, digits, - and _.');
const text = z.string().min(1).max(2000);

export const valuesSchema = z.record(z.string(), z.union([z.string(), z.number(), z.boolean()]).nullable());

export const fieldsSchema = z
  .array(
    z
      .strictObject({
        key: name,
        label: text,
        type: z.enum(['text', 'longText', 'secret', 'number', 'checkbox', 'select']),
        hint: text.optional(),
        required: z.boolean().optional(),
        default: z.union([z.string(), z.number(), z.boolean()]).optional(),
        options: z.array(z.object({ value: z.string(), label: text })).optional(),
      })
      .meta({ id: 'PluginField' }),
  )
  .max(100)
  .default([]);

export const manifestSchema = z.object({ name: text, author: text, version: text, docs: text, canvass: text });

const formSchema = z.object({ label: text, fields: fieldsSchema });
export const surveyPermissionSchema = z.enum(RESOURCE_TYPES.survey.permissions);

/** What a plugin's module says of itself. */
export const descriptionSchema = z.object({
  manifest: manifestSchema,
  settings: fieldsSchema,
  listeners: z
    .array(
      z.object({
        bus: z.enum(BUSES).optional(),
        type: z.enum(EVENT_TYPES).optional(),
        resource: z.string().optional(),
      }),
    )
    .default([]),
  hooks: z.array(z.enum(['user.delete', 'survey.delete', 'survey.publish'])),
  login: z.boolean(),
  validators: z.record(name, formSchema).default({}),
  functions: z.record(name, formSchema.extend({ onSurvey: surveyPermissionSchema.optional() })).default({}),
});

export type Description = z.output<typeof descriptionSchema>;
export type Fields = z.output<typeof fieldsSchema>;

/** The values of the fields, with a default for each that is empty. */
export function withDefaults(fields: Fields, given: Record<string, unknown>): Values {
  return Object.fromEntries(
    fields.map(({ key, default: fallback }) => [key, given[key] === '' ? fallback : (given[key] ?? fallback)]),
  ) as Values;
}

export function checkValues(fields: Fields, given: Record<string, unknown>): Values {
  const shape = fields.map(({ key, type, required, options = [] }) => {
    const error = (issue: { input: unknown }) => (issue.input === undefined ? 'Fill this in.' : undefined);
    const schema =
      type === 'number'
        ? z.number({ error })
        : type === 'checkbox'
          ? z.boolean({ error })
          : type === 'select'
            ? z.enum(
                options.map(({ value }) => value),
                { error },
              )
            : z.string({ error }).max(20_000);
    return [key, required ? schema : schema.optional()];
  });
  return parseInput(z.object(Object.fromEntries(shape)), withDefaults(fields, given)) as Values;
}
