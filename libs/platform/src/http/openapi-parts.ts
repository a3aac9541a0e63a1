import { z } from 'zod';

export const problemSchema = z
  .object({
    status: z.number(),
    code: z.string(),
    title: z.string(),
    detail: z.string(),
    errors: z.array(z.object({ path: z.string(), message: z.string() })).optional(),
  })
  .meta({ id: 'Problem' });

export const flag = z
  .enum(['true', 'false'])
  .default('false')
  .transform((text) => text === 'true');

export const waitQuery = z.object({ wait: flag.describe('Answer with the result instead of a job') });

export type JsonSchema = Record<string, unknown>;

/** Turns zod schemas into JSON Schema, and gathers named and recursive ones as components. */
export class Components {
  readonly schemas: Record<string, JsonSchema> = {};

  /** `place` names whatever has no name of its own. What a caller sends is marked, as defaults make it differ. */
  convert(schema: z.ZodType, io: 'input' | 'output', place: string): JsonSchema {
    const {
      $schema: _dialect,
      $defs = {},
      id: _id,
      ...root
    } = z.toJSONSchema(schema, {
      io,
      unrepresentable: 'any',
      override: ({ zodSchema, jsonSchema }) => {
        if (zodSchema._zod.def.type === 'date') Object.assign(jsonSchema, { type: 'string', format: 'date-time' });
        // Replies may gain fields.
        if (io === 'output' && jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties;
      },
    });
    const nameOf = (name: string) =>
      name.startsWith('__') ? `${place}${name.replace(/\D/g, '')}` : `${name}${io === 'input' ? 'Input' : ''}`;
    const rootId = schema.meta()?.id;
    const rootName = rootId && !root.$ref ? nameOf(rootId) : place;
    let recursive = false;
    const relink = (part: unknown): JsonSchema =>
      JSON.parse(JSON.stringify(part), (key, value: unknown) => {
        if (key !== '$ref' || typeof value !== 'string') return value;
        recursive ||= value === '#';
        return `#/components/schemas/${value === '#' ? rootName : nameOf(value.replace('#/$defs/', ''))}`;
      }) as JsonSchema;
    for (const [name, { id: _name, ...definition }] of Object.entries($defs)) {
      this.schemas[nameOf(name)] = relink(definition);
    }
    const linked = relink(root);
    if (!recursive && (!rootId || root.$ref)) return linked;
    this.schemas[rootName] = linked;
    return { $ref: `#/components/schemas/${rootName}` };
  }
}
