<script setup lang="ts">
import {
  api,
  attempt,
  confirmDelete,
  loadAll,
  UiButton,
  UiEmpty,
  UiMenu,
  UiPage,
  UiSearch,
  UiState,
  useLoad,
  usePaged,
  useSubmit,
  type MenuItem,
} from '@canvass/ui';
import {
  ChartNoAxesColumn,
  ClipboardList,
  Ellipsis,
  FolderOpen,
  FolderPlus,
  Pencil,
  Plus,
  Search,
  Sheet,
  Sparkles,
  Trash2,
  Upload,
} from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { useI18n } from 'vue-i18n';
import { useRoute, useRouter } from 'vue-router';
import { useCrumbs } from '@/shell';
import ImportDialog from '../exchange/import-dialog.vue';
import NewSurveyDialog from '../surveys/new-survey-dialog.vue';
import FolderDialog from './folder-dialog.vue';
import FolderTiles from './folder-tiles.vue';
import SurveyTable from './survey-table.vue';

const { t } = useI18n();
const route = useRoute();
const router = useRouter();
const id = computed(() => String(route.params.folderId || 'root'));
const search = ref('');
const dialog = ref<'survey' | 'poll' | 'folder' | 'edit' | 'import'>();
watch(id, () => (search.value = ''));

const {
  data: folder,
  error,
  reload,
} = useLoad(() => api.get('/folders/{id}', { path: { id: id.value } }), { watch: id });
const children = useLoad(
  () =>
    loadAll((cursor) =>
      api.get('/folders', {
        query: { cursor, limit: 500, ...(search.value ? { search: search.value } : { parent: id.value }) },
      }),
    ),
  { watch: [id, search] },
);
const surveys = usePaged(
  (cursor) =>
    api.get('/surveys', { query: { cursor, ...(search.value ? { search: search.value } : { folder: id.value }) } }),
  { watch: [id, search] },
);
const reloadAll = () => Promise.all([reload(), children.reload(), surveys.reload()]);
const can = (permission: string) => folder.value?.permissions.some((held) => held === permission);
useCrumbs(() => folder.value?.path.map((step) => ({ label: step.name, to: `/folders/${step.id}` })) ?? []);

const sample = useSubmit(() =>
  attempt(async () =>
    router.push(`/surveys/${(await api.post('/surveys/sample', { query: { folder: id.value } })).id}/results`),
  ),
);

async function remove() {
  if (!(await confirmDelete(folder.value!.name))) return;
  await api.delete('/folders/{id}', { path: { id: id.value } });
  await router.push(`/folders/${folder.value?.path.at(-2)?.id}`);
}

const more = computed<MenuItem[]>(() => [
  { label: t('surveys.new.poll'), icon: ChartNoAxesColumn, hidden: !can('Cs'), action: () => (dialog.value = 'poll') },
  { label: t('folders.import'), icon: Upload, hidden: !can('Cs'), action: () => (dialog.value = 'import') },
  {
    label: t('folders.fromData'),
    icon: Sheet,
    hidden: !can('Cs'),
    action: () => router.push({ path: '/from-data', query: { folder: id.value } }),
  },
  { label: t('folders.sample'), icon: Sparkles, hidden: !can('Cs'), action: sample.submit },
  { label: t('folders.edit'), icon: Pencil, hidden: !can('M'), action: () => (dialog.value = 'edit') },
  {
    label: t('folders.delete'),
    icon: Trash2,
    danger: true,
    hidden: !can('ADMIN') || id.value === 'root',
    action: remove,
  },
]);
</script>

<template>
  <UiState v-if="error || !folder" :error @retry="reloadAll" />
  <UiPage v-else :title="folder.name" :description="folder.description" :icon="FolderOpen">
    <template #actions>
      <UiButton v-if="can('Cf')" :icon="FolderPlus" @click="dialog = 'folder'">{{ $t('folders.new') }}</UiButton>
      <UiButton v-if="can('Cs')" variant="primary" :icon="Plus" @click="dialog = 'survey'">{{
        $t('surveys.new.survey')
      }}</UiButton>
      <UiMenu v-if="more.some(({ hidden }) => !hidden)" :label="$t('folders.more')" :items="more"
        ><UiButton :icon="Ellipsis" :label="$t('folders.more')"
      /></UiMenu>
    </template>
    <UiSearch v-model="search" class="max-w-sm" :label="$t('folders.search')" />
    <FolderTiles v-if="children.data.value?.length" :folders="children.data.value" />
    <SurveyTable :list="surveys" :show-folders="Boolean(search)">
      <template #empty>
        <UiEmpty v-if="search" :icon="Search" :title="$t('folders.noMatches')" />
        <UiEmpty
          v-else
          :icon="ClipboardList"
          :title="$t('folders.empty')"
          :description="$t(can('Cs') ? 'folders.emptyHint' : 'folders.emptyForReader')"
        >
          <UiButton v-if="can('Cs')" :icon="Sparkles" :busy="sample.busy.value" @click="sample.submit()">{{
            $t('folders.sample')
          }}</UiButton>
        </UiEmpty>
      </template>
    </SurveyTable>
    <NewSurveyDialog
      v-if="dialog === 'survey' || dialog === 'poll'"
      :kind="dialog"
      :folder="id"
      @update:open="dialog = undefined" />
    <FolderDialog
      v-if="dialog === 'folder' || dialog === 'edit'"
      :folder="dialog === 'edit' ? folder : undefined"
      :parent="id"
      @saved="reloadAll"
      @update:open="dialog = undefined" />
    <ImportDialog v-if="dialog === 'import'" :folder="id" @imported="surveys.reload" @close="dialog = undefined"
  /></UiPage>
</template>
