<script setup lang="ts">
import { api, UiState, useLoad } from '@canvass/ui';
import { computed } from 'vue';
import { useI18n } from 'vue-i18n';
import { useRoute } from 'vue-router';
import { useCrumbs, useRecent } from '@/shell';
import DraftProvider from '../design/draft/draft-provider.vue';
import { fetchDraft } from '../design/draft/saver';
import EditorPage from '../design/editor/editor-page.vue';
import LibraryHeading from './library-heading.vue';

const { t } = useI18n();
const route = useRoute();
const id = computed((last?: string) => route.params.libraryId?.toString() ?? last ?? '');
const {
  data: library,
  error,
  reload,
} = useLoad(
  async () => {
    const [summary, initial] = await Promise.all([
      api.get('/libraries/{id}', { path: { id: id.value } }),
      fetchDraft(`/libraries/${id.value}`),
    ]);
    return Object.freeze({ ...summary, initial });
  },
  { watch: id },
);
const crumb = () => library.value && { label: library.value.name, to: `/resources/libraries/${library.value.id}` };
useRecent(crumb);
useCrumbs(() => [{ label: t('libraries.title'), to: '/resources/libraries' }, ...(library.value ? [crumb()!] : [])]);
</script>

<template>
  <UiState v-if="error || !library" :error @retry="reload" />
  <div v-else class="flex flex-col gap-4">
    <DraftProvider
      :key="library.id"
      :initial="library.initial"
      :route="`/libraries/${library.id}`"
      :editable="library.permissions.includes('M')"
    >
      <LibraryHeading />
      <EditorPage />
    </DraftProvider>
  </div>
</template>
