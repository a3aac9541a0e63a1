import type { User } from '@canvass/contracts/identity/v1/identity';
import type { Resource } from '@canvass/contracts/platform/v1/resources';
import type { Context } from 'hono';
import type { z } from 'zod';
import type { Access, ResourceRule } from '../access/authorizer';
import type { Caller } from './caller';
import type { Upload } from './upload';

export interface ServiceEnv {
  /** A gateway in the same process hands the caller over itself. No request from outside can set this. */
  Bindings: { caller?: Caller };
  Variables: { caller: Caller };
}

type Params<P extends string> = P extends `${string}{${infer Name}}${infer Rest}`
  ? Record<Name, string> & Params<Rest>
  : unknown;
type Parsed<S> = S extends z.ZodType ? z.output<S> : undefined;
export type Progress = (done: number, total?: number) => void;

export interface UploadRule {
  maxBytes: number;
  /** The route also takes a plain JSON body, or a form without a file. */
  optional?: boolean;
}

interface RouteSpec<P extends string, A, Q, B, R, U> {
  method: 'get' | 'post' | 'put' | 'patch' | 'delete';
  /** Below /api/v1, with parameters in braces: `/surveys/{id}/counts`. */
  path: P;
  /** An imperative phrase. It is also the action in the audit log. */
  summary: string;
  access: A;
  query?: Q;
  /** JSON; with an upload, the form's other fields, which arrive as strings. */
  body?: B;
  /** One MiB unless given. */
  maxBodyBytes?: number;
  upload?: U;
  response?: R;
  /** The content types of a route that returns a file. */
  produces?: string[];
  /** 200 unless given, or 204 when the route returns nothing. */
  status?: 200 | 201;
  /** Long work: answers 202 with a job to follow, or with the result under `?wait=true`. */
  job?: boolean;
  /** Every change and download is audited unless this is false. Other reads are audited when it is true. */
  audit?: boolean;
  handle(request: {
    params: Params<P>;
    query: Parsed<Q>;
    body: Parsed<B>;
    file: U extends { optional: true } ? Upload | undefined : U extends UploadRule ? Upload : undefined;
    user: A extends 'public' ? User | undefined : User;
    resource: A extends ResourceRule ? Resource : undefined;
    progress: Progress;
    /** Names, for the audit log, what was acted on, where the guarded resource does not say it. */
    auditAs(name: string): void;
    c: Context<ServiceEnv>;
  }): Promise<Response | (R extends z.ZodType ? z.input<R> | z.output<R> : void)>;
}

type Schema = z.ZodType | undefined;

export type Route = Omit<RouteSpec<string, Access, Schema, Schema, Schema, UploadRule | undefined>, 'handle'> & {
  handle(request: Record<string, unknown>): Promise<unknown>;
};

/** Declares an API route. The same declaration guards it, validates its input and describes it in OpenAPI. */
export function route<
  P extends string,
  A extends Access,
  Q extends Schema = undefined,
  B extends Schema = undefined,
  R extends Schema = undefined,
  const U extends UploadRule | undefined = undefined,
>(spec: RouteSpec<P, A, Q, B, R, U>): Route {
  return spec as unknown as Route;
}

export const API_ROOT = '/api/v1';

export const honoPath = (path: string) => path.replace(/\{(\w+)\}/g, ':$1');

/** Fixed segments come before parameters, so that `/surveys/import` is never taken for a survey's id. */
export const bySpecificity = (a: { path: string }, b: { path: string }) => (a.path < b.path ? -1 : +(a.path > b.path));
