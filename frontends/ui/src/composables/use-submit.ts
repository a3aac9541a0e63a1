import { ref, shallowRef } from 'vue';
import { toApiError, type ApiError } from '../api/api-error';
import { notify, notifyError } from '../feedback/feedback';

/** Tracks one action at a time, and keeps its failure for the form to show. */
export function useSubmit<Args extends unknown[]>(action: (...args: Args) => unknown) {
  const busy = ref(false);
  const error = shallowRef<ApiError>();

  async function submit(...args: Args): Promise<boolean> {
    if (busy.value) return false;
    busy.value = true;
    error.value = undefined;
    try {
      await action(...args);
      return true;
    } catch (thrown) {
      error.value = toApiError(thrown);
      return false;
    } finally {
      busy.value = false;
    }
  }
  return { submit, busy, error };
}

/** Runs an action that has no form, such as a menu item. A failure becomes a toast. */
export async function attempt(action: () => unknown, successMessage?: string): Promise<boolean> {
  try {
    await action();
    if (successMessage) notify(successMessage);
    return true;
  } catch (error) {
    notifyError(error);
    return false;
  }
}
