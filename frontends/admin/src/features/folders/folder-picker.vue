<script setup lang="ts">
import { api, loadAll, UiState, useLoad } from '@canvass/ui';
import { ChevronRight, Folder } from '@lucide/vue';

const props = defineProps<{ /** A folder that cannot be chosen or entered. */ except?: string }>();
/** The folder that is open is the one that is chosen. */
const id = defineModel<string>({ required: true });

const { data, error, reload } = useLoad(
  async () => {
    const [folder, children] = await Promise.all([
      api.get('/folders/{id}', { path: { id: id.value } }),
      loadAll((cursor) => api.get('/folders', { query: { parent: id.value, cursor } })),
    ]);
    return { path: folder.path, children: children.filter((child) => child.open && child.id !== props.except) };
  },
  { watch: id },
);
</script>

<template>
  <fieldset class="min-w-0">
    <legend class="mb-1.5 font-medium">{{ $t('folders.target') }}</legend>
    <UiState v-if="!data" :error @retry="reload" />
    <div v-else class="rounded-lg border">
      <div class="bg-canvas flex flex-wrap items-center gap-1 rounded-t-lg border-b px-2 py-1" aria-live="polite">
        <template v-for="(folder, index) in data.path" :key="folder.id">
          <ChevronRight v-if="index" class="text-muted size-3.5" />
          <button
            type="button"
            class="p-1"
            :class="folder.id === id ? 'font-semibold' : 'link'"
            @click="id = folder.id"
          >
            {{ folder.name }}
          </button>
        </template>
      </div>
      <div class="h-40 overflow-y-auto p-1">
        <button
          v-for="child in data.children"
          :key="child.id"
          type="button"
          class="hover:bg-subtle flex h-9 w-full items-center gap-2 rounded-lg px-2"
          @click="id = child.id"
        >
          <Folder class="text-muted size-4" />{{ child.name }}
        </button>
        <p v-if="!data.children.length" class="text-muted p-2">{{ $t('folders.noSubfolders') }}</p>
      </div>
    </div>
  </fieldset>
</template>
