import type { z } from 'zod';
import { VERSION } from '../build-info';
import { jobSchema } from './jobs';
import { Components, problemSchema, waitQuery, type JsonSchema } from './openapi-parts';
import { API_ROOT, type Route } from './route';

/** What the gateway needs to know of a service: its share of the OpenAPI document, and its pages. */
export interface Manifest {
  paths: Record<string, Record<string, JsonSchema>>;
  schemas: Record<string, JsonSchema>;
}

function accessInWords({ access }: Route): string {
  if (typeof access === 'object') return `Needs ${access.permissions.join(' or ')} on the ${access.type}.`;
  if (access === 'user-manager') return 'For superusers and group administrators.';
  return { public: 'Public.', 'signed-in': 'For any signed-in user.', superuser: 'For superusers.' }[access];
}

function describe(route: Route, tag: string, components: Components): JsonSchema {
  const operationId = route.method + route.path.replace(/\W+(\w?)/g, (_, letter: string) => letter.toUpperCase());
  const json = (schema: z.ZodType) => ({
    'application/json': { schema: components.convert(schema, 'output', `${operationId}Reply`) },
  });
  const queryParameters = (schema: z.ZodType) => {
    const { properties = {}, required = [] } = components.convert(schema, 'input', `${operationId}Query`);
    return Object.entries(properties as JsonSchema).map(([name, schema]) => ({
      name,
      in: 'query',
      required: (required as string[]).includes(name),
      schema,
    }));
  };
  const parameters = [
    ...[...route.path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
      name,
      in: 'path',
      required: true,
      schema: { type: 'string' },
    })),
    ...(route.query ? queryParameters(route.query) : []),
    ...(route.job ? queryParameters(waitQuery) : []),
  ];

  const body = route.body && components.convert(route.body, 'input', `${operationId}Body`);
  const accepted: JsonSchema = {};
  if (body && (!route.upload || route.upload.optional)) accepted['application/json'] = { schema: body };
  if (route.upload) {
    const properties = { ...(body?.properties as JsonSchema), file: { type: 'string', format: 'binary' } };
    const required = [...((body?.required as string[]) ?? []), ...(route.upload.optional ? [] : ['file'])];
    accepted['multipart/form-data'] = { schema: { type: 'object', properties, required } };
  }

  // A schema under a JSON media type describes the parsed value, even when that comes as a download.
  const fileSchema = (type: string) =>
    type === 'application/json' ? { type: 'object' } : { type: 'string', format: 'binary' };
  const files = (route.produces ?? []).map((type) => [type, { schema: fileSchema(type) }]);
  const content = { ...Object.fromEntries(files), ...(route.response && json(route.response)) };
  const problem = { 'application/problem+json': { schema: components.convert(problemSchema, 'output', 'Problem') } };
  return {
    operationId,
    tags: [tag],
    summary: route.summary,
    description: accessInWords(route),
    'x-access': typeof route.access === 'object' ? `${route.access.type}:${route.access.permissions}` : route.access,
    ...(route.access === 'public' && { security: [] }),
    parameters,
    ...((body || route.upload) && { requestBody: { required: true, content: accepted } }),
    responses: {
      ...(route.response || route.produces
        ? { [route.status ?? 200]: { description: 'Done', content } }
        : { 204: { description: 'Done' } }),
      ...(route.job && { 202: { description: 'Begun', content: json(jobSchema) } }),
      default: { description: 'A problem', content: problem },
    },
  };
}

export function describeRoutes(routes: Route[], service: string): Manifest {
  const components = new Components();
  const paths: Manifest['paths'] = {};
  for (const route of routes) (paths[route.path] ??= {})[route.method] = describe(route, service, components);
  return { paths, schemas: components.schemas };
}

export function openApiDocument(manifests: Manifest[]) {
  const paths: Manifest['paths'] = {};
  for (const [path, operations] of manifests.flatMap((manifest) => Object.entries(manifest.paths))) {
    paths[path] = { ...operations, ...paths[path] };
  }
  return {
    openapi: '3.1.0',
    info: { title: 'Canvass API', version: VERSION },
    servers: [{ url: API_ROOT }],
    security: [{ token: [] }],
    paths,
    components: {
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
      schemas: Object.assign({}, ...manifests.map(({ schemas }) => schemas)) as Manifest['schemas'],
    },
  };
}
