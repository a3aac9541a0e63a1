import { createQuerySerializer, defaultPathSerializer } from 'openapi-fetch';
import { tracked } from './activity';
import { ApiError } from './api-error';
import type { paths } from './schema';

export type Method = 'get' | 'post' | 'put' | 'patch' | 'delete';
type PathWith<M extends Method> = { [P in keyof paths]: paths[P] extends Record<M, object> ? P : never }[keyof paths];
type Operation<M extends Method, P extends keyof paths> = paths[P] extends Record<M, infer O> ? O : never;
type Json<T> = T extends { content: { 'application/json': infer Value } } ? Value : never;
type Success<R, Status> = Json<R[keyof R & Status]>;

/** What a route answers with. A route that starts long work answers with its job. */
export type ApiResult<M extends Method, P extends keyof paths> =
  Operation<M, P> extends { responses: infer R } ? Success<R, 202 extends keyof R ? 202 : 200 | 201> : never;
export type ApiBody<M extends Method, P extends keyof paths> =
  Operation<M, P> extends { requestBody?: infer Body } ? Json<Body> : never;
/** One item of a list route. */
export type ApiItem<P extends keyof paths> = ApiResult<'get', P> extends { items: (infer Item)[] } ? Item : never;

export interface RequestOptions {
  path?: Record<string, unknown>;
  query?: Record<string, unknown>;
  /** Sent as JSON, unless it is FormData. */
  body?: unknown;
  headers?: Record<string, string>;
  signal?: AbortSignal;
}

type TypedOptions<M extends Method, P extends keyof paths> = Omit<RequestOptions, 'body'> & {
  body?: ApiBody<M, P> | FormData;
};

const serializeQuery = createQuerySerializer();
let handleSignedOut = () => {};

export function onSignedOut(handler: () => void) {
  handleSignedOut = handler;
}

/** The address of a route, for links and downloads. */
export function apiUrl(route: string, { path = {}, query = {} }: RequestOptions = {}): string {
  const search = serializeQuery(query);
  return `/api/v1${defaultPathSerializer(route, path)}${search && `?${search}`}`;
}

/** Sends a request and gives the raw response, for those who need its headers. Throws an ApiError unless it is 2xx. */
export async function send(method: Method, route: string, options: RequestOptions = {}): Promise<Response> {
  const { body, signal } = options;
  const isJson = body !== undefined && !(body instanceof FormData);
  const reply = fetch(apiUrl(route, options), {
    method: method.toUpperCase(),
    headers: { 'X-Canvass-Request': '1', ...(isJson && { 'Content-Type': 'application/json' }), ...options.headers },
    body: isJson ? JSON.stringify(body) : body,
    signal,
  });
  const response = await tracked(reply).catch(() => {
    throw new ApiError(0, { code: 'unreachable' });
  });
  if (response.ok) return response;
  if (response.status === 401) handleSignedOut();
  throw new ApiError(response.status, await response.json().catch(() => ({ title: response.statusText })));
}

/** For a route whose address is known only at run time. Prefer `api`. */
export async function request<T>(method: Method, route: string, options?: RequestOptions): Promise<T> {
  const text = await (await send(method, route, options)).text();
  return (text ? JSON.parse(text) : undefined) as T;
}

function typed<M extends Method>(method: M) {
  return <P extends PathWith<M>>(route: P, options?: TypedOptions<M, P>) =>
    request<ApiResult<M, P>>(method, route, options);
}

/** The API, typed from its OpenAPI document: `await api.get('/surveys/{id}', { path: { id } })`. */
export const api = {
  get: typed('get'),
  post: typed('post'),
  put: typed('put'),
  patch: typed('patch'),
  delete: typed('delete'),
};

/** The body of an upload. */
export function fileForm(file: File, fields: Record<string, string | undefined> = {}): FormData {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) if (value !== undefined) form.append(name, value);
  form.append('file', file);
  return form;
}
