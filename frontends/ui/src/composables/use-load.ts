import { ref, shallowRef, watch, type Ref, type WatchSource } from 'vue';
import { useIntervalFn } from '@vueuse/core';
import { quietly } from '../api/activity';
import { toApiError, type ApiError } from '../api/api-error';

const REST_FACTOR = 4;

export interface LoadOptions {
  /** Loads again when one of these changes. */
  watch?: WatchSource | WatchSource[];
  /** Refreshes quietly at this interval, in milliseconds, while the tab is visible. */
  every?: number;
}

/** Loads now and keeps the newest answer: a slow earlier call never replaces a later one. */
export function useLoad<T>(load: () => Promise<T>, options: LoadOptions = {}) {
  const data = ref() as Ref<T | undefined>;
  const error = shallowRef<ApiError>();
  const loading = ref(false);
  /** `data` still answers the question before the one that is being loaded. */
  const stale = ref(false);
  let latest = 0;

  async function reload() {
    const call = ++latest;
    loading.value = true;
    try {
      const result = await load();
      if (call !== latest) return;
      data.value = result;
      error.value = undefined;
    } catch (thrown) {
      if (call === latest) error.value = toApiError(thrown);
    } finally {
      if (call === latest) loading.value = stale.value = false;
    }
  }

  function follow() {
    stale.value = true;
    return reload();
  }

  // A refresh that takes long is followed by a longer rest, so that an open page never keeps the server busy.
  let restUntil = 0;
  async function refresh() {
    const start = performance.now();
    if (document.hidden || loading.value || start < restUntil) return;
    await quietly(reload);
    restUntil = start + REST_FACTOR * (performance.now() - start);
  }

  void reload();
  if (options.watch) watch([options.watch].flat(), follow, { deep: true });
  if (options.every) useIntervalFn(refresh, options.every);
  return { data, error, loading, stale, reload };
}
