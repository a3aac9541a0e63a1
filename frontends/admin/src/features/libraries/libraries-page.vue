<script setup lang="ts">
import {
  api,
  confirm,
  notify,
  UiButton,
  UiEmpty,
  UiFormDialog,
  UiInput,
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
const name = ref('');
const dialog = ref<'new' | 'import'>();
const exporting = ref<Library>();
const list = usePaged((cursor) => api.get('/libraries', { query: { search: search.value, cursor } }), {
  watch: search,
});
const { data: folder } = useLoad(() => api.get('/library-folder'));

async function create() {
  const { id } = await api.post('/libraries', { body: { name: name.value, language: locale.value } });
  await router.push(`/resources/libraries/${id}`);
}

async function remove({ id, name }: Library) {
  if (
    !(await confirm({
      title: t('ui.deleteNamed', { name }),
      message: t('libraries.copiesStay'),
      action: t('ui.delete'),
    }))
  )
    return;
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
      <UiButton :icon="Upload" @click="dialog = 'import'">{{ $t('ui.import') }}</UiButton>
      <UiButton variant="primary" :icon="Plus" @click="dialog = 'new'">{{ $t('libraries.new') }}</UiButton>
    </template>
    <UiSearch v-model="search" class="max-w-sm" :label="$t('ui.search')" />
    <UiTable
      :label="$t('libraries.title')"
      :list
      :columns="[
        { key: 'name', label: $t('ui.name') },
        { key: 'size', label: $t('design.pages.questions') },
        { key: 'updatedAt', label: $t('ui.changed') },
        { key: 'actions', label: $t('ui.actions'), align: 'end', hideLabel: true },
      ]"
    >
      <template #name="{ row }"
        ><RouterLink :to="`/resources/libraries/${row.id}`" class="hover:text-accent font-medium">{{
          row.name
        }}</RouterLink></template
      >
      <template #updatedAt="{ row }">{{ format.dateTime(row.updatedAt) }}</template>
      <template #actions="{ row }"
        ><UiMenu :label="$t('ui.actionsFor', { name: row.name })" :items="menu(row)"
      /></template>
      <template #empty
        ><UiEmpty :icon="LibraryBig" :title="$t(search ? 'ui.noMatches' : 'libraries.empty')"
      /></template>
    </UiTable>
    <UiFormDialog
      v-if="dialog === 'new'"
      open
      size="sm"
      :title="$t('libraries.new')"
      :submit-label="$t('ui.create')"
      :action="create"
      @update:open="dialog = undefined"
    >
      <UiInput v-model="name" name="name" :label="$t('ui.name')" required />
    </UiFormDialog>
    <ImportDialog v-if="dialog === 'import'" @imported="list.reload" @close="dialog = undefined" /><ExportDialog
      v-if="exporting"
      :id="exporting.id"
      library
      @update:open="exporting = undefined"
  /></UiPage>
</template>
