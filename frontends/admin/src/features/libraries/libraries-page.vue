<script setup lang="ts">
import {
  api,
  askName,
  confirmDelete,
  notify,
  UiButton,
  UiEmpty,
  UiMenu,
  UiPage,
  UiSearch,
  UiTable,
  useFormat,
  useLoad,
  usePaged,
  type ApiItem,
  type MenuItem,
} from '@canvass/ui';
import { Download, LibraryBig, Plus, Trash2, Upload } from '@lucide/vue';
import { ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { RouterLink, useRouter } from 'vue-router';
import { useRecentItems } from '@/shell';
import ExportDialog from '../exchange/export-dialog.vue';
import ImportDialog from '../exchange/import-dialog.vue';

type Library = ApiItem<'/libraries'>;

const { t, locale } = useI18n();
const router = useRouter();
const format = useFormat();
const recent = useRecentItems();
const search = ref('');
const importing = ref(false);
const exporting = ref<Library>();
const list = usePaged((cursor) => api.get('/libraries', { query: { search: search.value, cursor } }), {
  watch: search,
});
const { data: folder } = useLoad(() => api.get('/library-folder'));

async function create(name: string) {
  const { id } = await api.post('/libraries', { body: { name, language: locale.value } });
  await router.push(`/resources/libraries/${id}`);
}

async function remove({ id, name }: Library) {
  if (!(await confirmDelete(name, t('libraries.copiesStay')))) return;
  await api.delete('/libraries/{id}', { path: { id } });
  recent.forget(`/resources/libraries/${id}`);
  notify(t('ui.deleted'));
  await list.reload();
}

const menu = (library: Library): MenuItem[] => [
  { label: t('ui.export'), icon: Download, action: () => (exporting.value = library) },
  {
    label: t('ui.delete'),
    icon: Trash2,
    danger: true,
    hidden: !library.permissions.includes('ADMIN'),
    action: () => remove(library),
  },
];
</script>

<template>
  <UiPage :title="$t('libraries.title')" :description="$t('libraries.hint')">
    <template v-if="folder?.mayCreate" #actions>
      <UiButton :icon="Upload" @click="importing = true">{{ $t('ui.import') }}</UiButton>
      <UiButton
        variant="primary"
        :icon="Plus"
        @click="askName({ title: $t('libraries.new'), submitLabel: $t('ui.create'), action: create })"
        >{{ $t('libraries.new') }}</UiButton
      >
    </template>
    <UiSearch v-model="search" class="max-w-sm" :label="$t('ui.search')" />
    <UiTable
      :label="$t('libraries.title')"
      :list
      :filtered="Boolean(search)"
      :columns="[
        { key: 'name', label: $t('ui.name') },
        { key: 'size', label: $t('design.pages.questions') },
        { key: 'updatedAt', label: $t('ui.changed') },
      ]"
    >
      <template #name="{ row }"
        ><RouterLink :to="`/resources/libraries/${row.id}`" class="row-link">{{ row.name }}</RouterLink></template
      >
      <template #updatedAt="{ row }">{{ format.dateTime(row.updatedAt) }}</template>
      <template #actions="{ row }"
        ><UiMenu :label="$t('ui.actionsFor', { name: row.name })" :items="menu(row)"
      /></template>
      <template #empty
        ><UiEmpty
          :icon="LibraryBig"
          :title="$t('libraries.empty')"
          :description="$t(folder?.mayCreate ? 'libraries.emptyHint' : 'libraries.emptyForReader')"
      /></template>
    </UiTable>
    <ImportDialog v-if="importing" @imported="list.reload" @close="importing = false" /><ExportDialog
      v-if="exporting"
      :id="exporting.id"
      library
      @update:open="exporting = undefined"
  /></UiPage>
</template>
