export interface FieldProblem {
  path: string;
  message: string;
}

interface Problem {
  code?: string;
  title?: string;
  detail?: string;
  errors?: FieldProblem[];
}

/** A refusal by the API (RFC 9457), or status 0 when the server could not be reached. */
export class ApiError extends Error {
  readonly code: string;
  readonly errors: FieldProblem[];

  constructor(
    readonly status: number,
    readonly problem: Problem,
  ) {
    super(problem.detail ?? problem.title ?? `HTTP ${status}`);
    this.code = problem.code ?? 'unknown';
    this.errors = problem.errors ?? [];
  }
}

export function toApiError(error: unknown): ApiError {
  if (error instanceof ApiError) return error;
  return new ApiError(-1, { detail: error instanceof Error ? error.message : String(error) });
}

/** Thrown from a form's action, it shows beside the field of that name. */
export const fieldError = (path: string, message: string) =>
  new ApiError(400, { detail: message, errors: [{ path, message }] });
