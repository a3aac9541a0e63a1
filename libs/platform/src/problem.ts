import { FileError } from '@canvass/tables/files/file-error';
import type { z } from 'zod';

const CATALOGUE = {
  'invalid-input': [400, 'The input is not valid'],
  'invalid-file': [400, 'The file cannot be read'],
  unauthenticated: [401, 'Sign in first'],
  'wrong-credentials': [401, 'The sign-in failed'],
  'second-factor-required': [401, 'A one-time code is needed'],
  forbidden: [403, 'You do not have permission for this'],
  'not-found': [404, 'Not found'],
  conflict: [409, 'This conflicts with what is stored'],
  stale: [412, 'Somebody else changed this first'],
  'too-large': [413, 'This is over the limit'],
  'unsupported-type': [415, 'The content type is not supported'],
  unprocessable: [422, 'This cannot be done'],
  throttled: [429, 'Too many attempts'],
  internal: [500, 'Something went wrong on the server'],
  unavailable: [503, 'The service is not available just now'],
} as const;

export type ProblemKind = keyof typeof CATALOGUE;

export interface FieldError {
  path: string;
  message: string;
}

export interface ProblemOptions {
  /** A stable code more exact than the kind, such as `folder-not-empty`. */
  code?: string;
  errors?: FieldError[];
  retryAfterSeconds?: number;
  /** Further members of the problem document. */
  extra?: Record<string, unknown>;
}

/** An error meant for the caller. It crosses gRPC whole and leaves HTTP as RFC 9457 problem details. */
export class Problem extends Error {
  constructor(
    readonly kind: ProblemKind,
    detail: string,
    readonly options: ProblemOptions = {},
  ) {
    super(detail);
  }

  get status() {
    return CATALOGUE[this.kind][0];
  }

  toJSON() {
    const { code = this.kind, errors, extra } = this.options;
    return { ...extra, status: this.status, code, title: CATALOGUE[this.kind][1], detail: this.message, errors };
  }

  toResponse(): Response {
    const headers = new Headers({ 'content-type': 'application/problem+json', 'cache-control': 'no-store' });
    const wait = this.options.retryAfterSeconds ?? (this.kind === 'unavailable' ? 2 : undefined);
    if (wait) headers.set('retry-after', String(wait));
    return new Response(JSON.stringify(this), { status: this.status, headers });
  }
}

export function invalidField(path: string, message: string, kind: ProblemKind = 'invalid-input'): Problem {
  return new Problem(kind, `${path}: ${message}`, { errors: [{ path, message }] });
}

/** Returns the value, or answers 404 for the thing named. */
export function found<T>(value: T | null | undefined, what: string): T {
  if (value == null) throw new Problem('not-found', `There is no such ${what}.`);
  return value;
}

const MOST_ERRORS = 50;

export function parseInput<T extends z.ZodType>(schema: T, input: unknown): z.output<T> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const errors = result.error.issues
    .flatMap((issue) =>
      issue.code === 'unrecognized_keys'
        ? issue.keys.map((key) => ({ path: [...issue.path, key].join('.'), message: 'Unknown key' }))
        : { path: issue.path.join('.'), message: issue.message },
    )
    .slice(0, MOST_ERRORS);
  const named = errors.slice(0, 5).map(({ path, message }) => (path ? `${path}: ${message}` : message));
  throw new Problem('invalid-input', named.join('; '), { errors });
}

export function isDuplicateKey(error: unknown): boolean {
  return (error as { code?: unknown } | null)?.code === 11000;
}

const OUTAGE = /^Nats|^(Mongo|Pool).*(ServerSelection|Network|NotConnected|Closed|Cleared|Timeout)/;
// MongoDB's codes for a server that is shutting down or stepping down.
const OUTAGE_CODES = new Set<unknown>([91, 189, 10107, 11600, 11602, 13435, 13436]);

/** True when a server is away, so that trying again later can succeed. */
export function isOutage(error: unknown): boolean {
  if (error instanceof Problem) return error.kind === 'unavailable';
  if (!(error instanceof Error)) return false;
  return OUTAGE.test(error.name) || OUTAGE_CODES.has('code' in error && error.code);
}

/** True for what no caller caused, which belongs in the log. */
export const isUnexpected = (error: unknown) => !(error instanceof Problem || error instanceof FileError);

export function toProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  if (error instanceof FileError) {
    const kind = ({ 413: 'too-large', 415: 'unsupported-type', 422: 'unprocessable' } as const)[error.status];
    return new Problem(kind, error.message, { code: error.code, errors: [{ path: 'file', message: error.message }] });
  }
  if (isOutage(error)) return new Problem('unavailable', 'The database or the message bus does not answer. Try again.');
  return new Problem('internal', 'The error is in the server log.');
}
