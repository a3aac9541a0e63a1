<script setup lang="ts">
import { api, confirmDelete, notify, UiFormDialog, UiInput, UiMenu, UiTextarea, type MenuItem } from '@canvass/ui';
import { Copy, Download, FolderInput, Pencil, Trash2 } from '@lucide/vue';
import { computed, reactive, ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { useRecentItems } from '@/shell';
import ExportDialog from '../exchange/export-dialog.vue';
import FolderPicker from '../folders/folder-picker.vue';
import type { SurveySummary } from './current-survey';

const props = defineProps<{ survey: SurveySummary }>();
const emit = defineEmits<{ changed: []; copied: [id: string]; deleted: [] }>();
const { t } = useI18n();
const recent = useRecentItems();
const dialog = ref<'rename' | 'copy' | 'move' | 'export'>();
const form = reactive({ name: '', description: '', folderId: '' });
const path = computed(() => ({ id: props.survey.id }));

function open(which: typeof dialog.value) {
  const { name, description, folders } = props.survey;
  Object.assign(form, {
    name: which === 'copy' ? t('ui.copyOf', { name }) : name,
    description,
    folderId: folders.at(-1)?.id,
  });
  dialog.value = which;
}

async function submit() {
  const { name, description, folderId } = form;
  if (dialog.value === 'copy') {
    const copy = await api.post('/surveys/{id}/copy', { path: path.value, body: { name, folderId } });
    return emit('copied', copy.id);
  }

  await api.patch('/surveys/{id}', {
    path: path.value,
    body: dialog.value === 'move' ? { folderId } : { name, description },
  });
  emit('changed');
}

async function remove() {
  if (!(await confirmDelete(props.survey.name, t('surveys.deleteHint')))) return;
  await api.delete('/surveys/{id}', { path: path.value });
  recent.forget(`/surveys/${props.survey.id}`);
  notify(t('ui.deleted'));
  emit('deleted');
}

const items = computed<MenuItem[]>(() => {
  const { permissions } = props.survey;
  return [
    { label: t('surveys.rename'), icon: Pencil, hidden: !permissions.includes('M'), action: () => open('rename') },
    { label: t('surveys.copy'), icon: Copy, action: () => open('copy') },
    { label: t('surveys.move'), icon: FolderInput, hidden: !permissions.includes('ADMIN'), action: () => open('move') },
    { label: t('ui.export'), icon: Download, action: () => open('export') },
    { label: t('ui.delete'), icon: Trash2, danger: true, hidden: !permissions.includes('ADMIN'), action: remove },
  ];
});
</script>

<template>
  <UiMenu :label="$t('ui.actionsFor', { name: survey.name })" :items />
  <ExportDialog
    v-if="dialog === 'export'"
    :id="survey.id"
    :permissions="survey.permissions"
    @update:open="dialog = undefined"
  /><UiFormDialog
    v-else-if="dialog"
    open
    :title="$t(`surveys.${dialog}`)"
    :submit-label="$t(`surveys.${dialog}`)"
    :action="submit"
    :success-message="$t('ui.saved')"
    @update:open="dialog = undefined"
  >
    <UiInput v-if="dialog !== 'move'" v-model="form.name" name="name" :label="$t('ui.name')" required />
    <UiTextarea
      v-if="dialog === 'rename'"
      v-model="form.description"
      name="description"
      :label="$t('ui.description')"
    />
    <FolderPicker v-else v-model="form.folderId" />
  </UiFormDialog>
</template>
