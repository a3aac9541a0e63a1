<script setup lang="ts">
import { api, loadAll, UiButton, UiFormDialog, UiInput, UiMenu, useLoad, type MenuItem } from '@canvass/ui';
import { BookMarked, BookmarkPlus } from '@lucide/vue';
import { computed, ref } from 'vue';

const props = defineProps<{
  type: 'dropdown' | 'header' | 'footer';
  builtIn?: MenuItem[];
  load: (id: string) => Promise<unknown>;
  /** Left out while there is nothing to save. */
  save?: (name: string) => Promise<unknown>;
}>();
const naming = ref(false);
const name = ref('');
const { data: saved, reload } = useLoad(() =>
  loadAll((cursor) => api.get(`/${props.type}s`, { query: { cursor, limit: 500 } })),
);
const items = computed(() => [
  ...(props.builtIn ?? []),
  ...(saved.value ?? []).map((item) => ({ label: item.name, action: () => props.load(item.id) })),
]);
</script>

<template>
  <div class="flex flex-wrap gap-1">
    <UiMenu v-if="items.length" :label="$t(`reusables.${type}.use`)" :items
      ><UiButton variant="ghost" size="sm" :icon="BookMarked">{{ $t(`reusables.${type}.use`) }}</UiButton></UiMenu
    >
    <UiButton v-if="save" variant="ghost" size="sm" :icon="BookmarkPlus" @click="naming = true">{{
      $t('reusables.save')
    }}</UiButton>
    <UiFormDialog
      v-if="naming"
      open
      size="sm"
      :title="$t(`reusables.${type}.new`)"
      :action="() => save?.(name).then(reload)"
      :success-message="$t('ui.saved')"
      @update:open="naming = false"
    >
      <UiInput v-model="name" name="name" :label="$t('ui.name')" required />
    </UiFormDialog>
  </div>
</template>
