import { onScopeDispose, shallowRef } from 'vue';
import { ApiError, toApiError } from '../api/api-error';
import { request } from '../api/client';

export interface Job<Result = unknown> {
  id: string;
  status: 'running' | 'done' | 'failed';
  progress?: { done: number; total?: number | null } | null;
  result?: Result;
  error?: string | ApiError['problem'] | null;
}

/** Follows long work: `const result = await follow(api.post(…))`, with `<UiJob :job>` to show it. */
export function useJob<Result>() {
  const job = shallowRef<Job<Result>>();
  let watching = true;
  onScopeDispose(() => (watching = false));

  async function poll(id: string) {
    try {
      job.value = await request<Job<Result>>('get', '/jobs/{id}', { path: { id } });
    } catch (error) {
      // The work goes on while a replica restarts, so only a refusal ends the wait.
      const { status } = toApiError(error);
      if (status >= 400 && status < 500) throw error;
    }
  }

  async function follow(started: { id: string } | Promise<{ id: string }>): Promise<Result> {
    const { id } = await started;
    job.value = { id, status: 'running' };
    try {
      for (let delay = 100; job.value.status === 'running'; delay = Math.min(delay * 1.5, 1000)) {
        await new Promise((resolve) => watching && setTimeout(resolve, delay));
        await poll(id);
      }
      const { status, error, result } = job.value;
      if (status === 'failed') throw new ApiError(422, typeof error === 'string' ? { detail: error } : (error ?? {}));
      return result as Result;
    } finally {
      job.value = undefined;
    }
  }
  return { job, follow };
}
