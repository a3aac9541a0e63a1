import { computed, onScopeDispose, reactive, ref, watch } from 'vue';
import { useLoad, type LoadOptions } from './use-load';

interface Page<T> {
  items: T[];
  next?: string | null;
}

/** Pages through a list route. Hand the result to `<UiTable :list>`. A change in `watch` returns to the first page. */
export function usePaged<T>(load: (cursor: string | undefined) => Promise<Page<T>>, options: LoadOptions = {}) {
  const cursors = ref<string[]>([]);
  let latest = 0;
  onScopeDispose(() => latest++);

  /** A search looks at a limited number of rows for each page, so an empty page need not be the last. */
  async function loadUntilFound() {
    const call = ++latest;
    let page = await load(cursors.value.at(-1));
    while (!page.items.length && page.next && call === latest) page = await load(page.next);
    return page;
  }

  const { data, error, loading, stale, reload } = useLoad(loadUntilFound, {
    every: options.every,
    watch: cursors,
  });
  if (options.watch) watch([options.watch].flat(), () => (cursors.value = []), { deep: true });

  return reactive({
    items: computed(() => data.value?.items),
    page: computed(() => cursors.value.length + 1),
    hasNext: computed(() => Boolean(data.value?.next)),
    error,
    loading,
    stale,
    reload,
    next: () => void (data.value?.next && !stale.value && cursors.value.push(data.value.next)),
    previous: () => void cursors.value.pop(),
  });
}

export type Paged<T> = ReturnType<typeof usePaged<T>>;

/** Every item of a list route, for lists known to be short. */
export async function loadAll<T>(load: (cursor: string | undefined) => Promise<Page<T>>): Promise<T[]> {
  const items: T[] = [];
  let cursor: string | undefined;
  do {
    const page = await load(cursor);
    items.push(...page.items);
    cursor = page.next ?? undefined;
  } while (cursor);
  return items;
}
