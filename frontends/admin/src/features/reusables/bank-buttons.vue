<script setup lang="ts">
import { useI18n } from 'vue-i18n';
import { api, askName, loadAll, UiButton, UiMenu, useLoad, type MenuItem } from '@canvass/ui';
import { BookMarked, BookmarkPlus } from '@lucide/vue';
import { computed } from 'vue';

const props = defineProps<{
  type: 'dropdown' | 'header' | 'footer';
  builtIn?: MenuItem[];
  load: (id: string) => Promise<unknown>;
  /** Left out while there is nothing to save. */
  save?: (name: string) => Promise<unknown>;
}>();
const { t } = useI18n();
const { data: saved, reload } = useLoad(() =>
  loadAll((cursor) => api.get(`/${props.type}s`, { query: { cursor, limit: 500 } })),
);
const items = computed(() => [
  ...(props.builtIn ?? []),
  ...(saved.value ?? []).map((item) => ({ label: item.name, action: () => props.load(item.id) })),
]);
const saveAs = () =>
  askName({
    title: t(`reusables.${props.type}.new`),
    successMessage: t('ui.saved'),
    action: (name) => props.save?.(name).then(reload),
  });
</script>

<template>
  <div class="flex flex-wrap gap-1">
    <UiMenu v-if="items.length" :label="$t(`reusables.${type}.use`)" :items
      ><UiButton variant="ghost" size="sm" :icon="BookMarked">{{ $t(`reusables.${type}.use`) }}</UiButton></UiMenu
    >
    <UiButton v-if="save" variant="ghost" size="sm" :icon="BookmarkPlus" @click="saveAs">{{
      $t('reusables.save')
    }}</UiButton>
  </div>
</template>
