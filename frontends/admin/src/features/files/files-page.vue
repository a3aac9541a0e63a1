<script setup lang="ts">
import {
  api,
  confirmDelete,
  download,
  notify,
  UiButton,
  UiFormDialog,
  UiMenu,
  UiPage,
  UiSearch,
  UiSelect,
  UiTable,
  UiTabs,
  UiTextarea,
  useFormat,
  useOptions,
  usePaged,
  type MenuItem,
} from '@canvass/ui';
import { Download, Pencil, Trash2, Upload } from '@lucide/vue';
import { reactive, ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { useSession } from '@/shell';
import { readText, type FileKind, type UploadedFile } from './file-kinds';
import UploadDialog from './upload-dialog.vue';

const { t } = useI18n();
const session = useSession();
const format = useFormat();
const options = useOptions();
const filter = reactive<{ kind: FileKind; scope?: UploadedFile['scope']; search: string }>({
  kind: 'image',
  search: '',
});
const list = usePaged((cursor) => api.get('/files', { query: { ...filter, cursor } }), { watch: () => filter });
const uploading = ref(false);
const editing = ref<UploadedFile & { text: string }>();

async function saveText() {
  await api.put('/files/{id}/content', { path: { id: editing.value!.id }, body: { text: editing.value!.text } });
  await list.reload();
}

async function remove({ id, name, kind }: UploadedFile) {
  const { surveys, others } = await api.get('/files/{id}/uses', { path: { id } });
  const names = [
    ...surveys.map((survey) => survey.name),
    ...(others ? [t('files.otherSurveys', { count: others })] : []),
  ].join(', ');
  const message = names ? t(kind === 'image' ? 'files.usedImage' : 'files.usedText', { names }) : t('files.unused');
  if (!(await confirmDelete(name, message, Boolean(names)))) return;
  await api.delete('/files/{id}', { path: { id }, query: { force: Boolean(names) } });
  notify(t('ui.deleted'));
  await list.reload();
}

function menu(file: UploadedFile): MenuItem[] {
  const locked = file.scope === 'common' && !session.user?.superuser;
  const edit = async () => (editing.value = { ...file, text: await readText(file.id) });
  return [
    {
      label: t('ui.edit'),
      icon: Pencil,
      hidden: locked || file.kind === 'image' || file.kind === 'other',
      action: edit,
    },
    {
      label: t('ui.download'),
      icon: Download,
      action: () => download('/files/{id}/content', { path: { id: file.id } }),
    },
    { label: t('ui.delete'), icon: Trash2, danger: true, hidden: locked, action: () => remove(file) },
  ];
}
</script>

<template>
  <UiPage :title="$t('files.title')" :description="$t('files.hint')">
    <template #actions
      ><UiButton variant="primary" :icon="Upload" @click="uploading = true">{{
        $t('files.upload')
      }}</UiButton></template
    >
    <UiTabs
      v-model="filter.kind"
      :label="$t('files.title')"
      :tabs="options('files.kinds', ['image', 'css', 'template', 'other'])"
    >
      <div class="flex flex-wrap gap-3">
        <UiSearch v-model="filter.search" class="w-72" :label="$t('ui.search')" />
        <UiSelect
          v-model="filter.scope"
          hide-label
          :label="$t('files.scope')"
          :placeholder="$t('files.both')"
          :options="options('files.scopes', ['mine', 'common'])"
        />
      </div>
      <UiTable
        :label="$t(`files.kinds.${filter.kind}`)"
        :list
        :filtered="Boolean(filter.search || filter.scope)"
        :empty-hint="$t('files.emptyHint')"
        :columns="[
          { key: 'name', label: $t('ui.name') },
          { key: 'scope', label: $t('files.scope') },
          { key: 'size', label: $t('files.size'), align: 'end' },
          { key: 'updatedAt', label: $t('ui.changed') },
        ]"
      >
        <template #name="{ row }">
          <span class="flex items-center gap-3 font-medium"
            ><img
              v-if="row.url"
              :src="`${row.url}?at=${row.updatedAt}`"
              alt=""
              loading="lazy"
              class="bg-subtle size-10 rounded object-contain"
            />{{ row.name }}</span
          >
        </template>
        <template #scope="{ row }">{{ $t(`files.scopes.${row.scope}`) }}</template>
        <template #size="{ row }">{{ format.bytes(row.size) }}</template>
        <template #updatedAt="{ row }">{{ format.dateTime(row.updatedAt) }}</template>
        <template #actions="{ row }"
          ><UiMenu :label="$t('ui.actionsFor', { name: row.name })" :items="menu(row)"
        /></template>
      </UiTable>
    </UiTabs>
    <UploadDialog v-if="uploading" :kind="filter.kind" @uploaded="list.reload" @update:open="uploading = false" />
    <UiFormDialog
      v-if="editing"
      open
      size="lg"
      :title="editing.name"
      :description="$t('files.editHint')"
      :action="saveText"
      :success-message="$t('ui.saved')"
      @update:open="editing = undefined"
    >
      <UiTextarea
        v-model="editing.text"
        code
        name="file"
        rows="22"
        spellcheck="false"
        hide-label
        :label="editing.name"
      />
    </UiFormDialog>
  </UiPage>
</template>
