import { ApiError } from '@canvass/ui';
import type { ZodType } from 'zod';

/** Checks a dialog's value before it enters the draft. A fault is thrown as the server would, so it shows by its field. */
export function checked<T>(schema: ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const errors = result.error.issues.map(({ path, message }) => ({ path: path.join('.'), message }));
  throw new ApiError(400, { detail: errors[0]?.message, errors });
}
