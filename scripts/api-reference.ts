interface Schema {
  $ref?: string;
  type?: string | string[];
  enum?: unknown[];
  const?: unknown;
  default?: unknown;
  description?: string;
  items?: Schema;
  anyOf?: Schema[];
  oneOf?: Schema[];
  properties?: Record<string, Schema>;
  required?: string[];
}

type Content = { content?: Record<string, { schema: Schema }> };

interface Operation {
  tags: string[];
  summary: string;
  description: string;
  parameters: { name: string; in: string; required: boolean; schema: Schema }[];
  requestBody?: Content;
  responses: Record<string, Content>;
}

export interface OpenApi {
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, Schema> };
}

function typeOf(schema: Schema): string {
  const name = schema.$ref?.split('/').pop();
  const alternatives = schema.anyOf ?? schema.oneOf;
  const values = schema.enum ?? (schema.const === undefined ? undefined : [schema.const]);
  if (name) return `[${name}](#${name.toLowerCase()})`;
  if (alternatives) return [...new Set(alternatives.map(typeOf))].join(' or ');
  if (values) return values.map((value) => `\`${value}\``).join(', ');
  return schema.items ? `list of ${typeOf(schema.items)}` : [schema.type ?? 'any'].flat().join(' or ');
}

function rowsOf(schema: Schema, prefix = ''): string[] {
  const inner = [schema.items, ...(schema.anyOf ?? schema.oneOf ?? [])].flatMap((part) =>
    part ? rowsOf(part, prefix) : [],
  );
  const own = Object.entries(schema.properties ?? {}).flatMap(([name, field]) => {
    const notes = [
      schema.required?.includes(name) ? '' : 'Optional.',
      field.description,
      field.default === undefined ? '' : `Default \`${JSON.stringify(field.default)}\``,
    ];
    const cells = [`\`${prefix}${name}\``, typeOf(field), notes.filter(Boolean).join(' ')];
    return [
      `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replaceAll('<', '&lt;')).join(' | ')} |`,
      ...rowsOf(field, `${prefix}${name}.`),
    ];
  });
  return [...new Set([...own, ...inner])];
}

function describe(title: string, schema: Schema): string {
  const rows = rowsOf(schema);
  return rows.length
    ? [`| ${title} | Type | Notes |`, '|---|---|---|', ...rows].join('\n')
    : `${title}: ${typeOf(schema)}`;
}

function section(
  method: string,
  path: string,
  { summary, description, parameters, requestBody, responses }: Operation,
): string {
  const query = parameters.filter((parameter) => parameter.in === 'query');
  const querySchema = {
    properties: Object.fromEntries(query.map(({ name, schema }) => [name, schema])),
    required: query.filter(({ required }) => required).map(({ name }) => name),
  };
  const bodies = (title: string, { content = {} }: Content = {}) =>
    Object.entries(content).map(([type, { schema }]) => describe(`${title}, ${type}`, schema));
  const replies = Object.entries(responses).filter(([status]) => status !== 'default');
  return [
    `### ${method.toUpperCase()} ${path}`,
    `${summary}. ${description}`,
    ...(query.length ? [describe('Query', querySchema)] : []),
    ...bodies('Body', requestBody),
    ...replies.flatMap(([status, reply]) => (reply.content ? bodies(`Reply ${status}`, reply) : `Reply ${status}`)),
  ].join('\n\n');
}

/** The OpenAPI document as Markdown, for the manual that the product serves. */
export function apiReference({ paths, components }: OpenApi): string {
  const operations = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ method, path, operation })),
  );
  const services = [...new Set(operations.map(({ operation }) => operation.tags[0]!))];
  return [
    '# API reference',
    'Every path lies below `/api/v1`. [The API](api.md) has the conventions, and [openapi.json](/api/v1/openapi.json) is this page for programs.',
    [...services, 'schemas'].map((name) => `[${name}](#${name})`).join(' · '),
    ...services.flatMap((service) => [
      `## ${service}`,
      ...operations
        .filter(({ operation }) => operation.tags[0] === service)
        .map(({ method, path, operation }) => section(method, path, operation)),
    ]),
    '## schemas',
    ...Object.entries(components.schemas).flatMap(([name, schema]) => [`### ${name}`, describe('Field', schema)]),
  ].join('\n\n');
}
