<script setup lang="ts">
import { api, UiFormDialog, UiInput, UiSelect, UiTextarea, useOptions, type ApiItem } from '@canvass/ui';
import { reactive, ref } from 'vue';
import FolderPicker from './folder-picker.vue';

/** Edits `folder`, or makes a new one in `parent`. */
const props = defineProps<{ folder?: ApiItem<'/folders'>; parent?: string }>();
const emit = defineEmits<{ saved: [] }>();
const options = useOptions();
const form = reactive({
  name: props.folder?.name ?? '',
  description: props.folder?.description ?? '',
  sort: props.folder?.sort ?? 'name',
});
const currentParent = props.folder?.path.at(-2)?.id;
const parentId = ref(currentParent ?? props.parent);

async function save() {
  const body = { ...form, parentId: parentId.value === currentParent ? undefined : parentId.value };
  if (props.folder) await api.patch('/folders/{id}', { path: { id: props.folder.id }, body });
  else await api.post('/folders', { body });
  emit('saved');
}
</script>

<template>
  <UiFormDialog
    open
    :title="$t(folder ? 'folders.edit' : 'folders.new')"
    :submit-label="$t(folder ? 'ui.save' : 'ui.create')"
    :action="save"
    :success-message="$t('ui.saved')"
  >
    <UiInput v-model="form.name" name="name" :label="$t('ui.name')" required />
    <UiTextarea v-model="form.description" name="description" :label="$t('ui.description')" rows="2" />
    <UiSelect
      v-model="form.sort"
      :label="$t('folders.sort')"
      :options="options('folders.orders', ['name', 'newest', 'oldest', 'changed'])"
    />
    <FolderPicker v-if="parentId && folder?.permissions.includes('ADMIN')" v-model="parentId" :except="folder.id" />
  </UiFormDialog>
</template>
