import { useLocalStorage } from '@vueuse/core';
import { defineStore } from 'pinia';
import { watch } from 'vue';
import { useSession } from './session';

interface RecentItem {
  label: string;
  to: string;
}

const KEPT = 8;

export const useRecentItems = defineStore('recent', () => {
  const session = useSession();
  const items = useLocalStorage<RecentItem[]>(() => `canvass.recent.${session.user?.id}`, []);

  function forget(to: string) {
    items.value = items.value.filter((item) => item.to !== to);
  }

  function remember(item: RecentItem) {
    items.value = [item, ...items.value.filter(({ to }) => to !== item.to)].slice(0, KEPT);
  }
  return { items, remember, forget };
});

/** Puts what the calling page shows among the recent items, once it has loaded. */
export function useRecent(item: () => RecentItem | undefined) {
  const recent = useRecentItems();
  watch(item, (loaded) => loaded && recent.remember(loaded), { immediate: true });
}
