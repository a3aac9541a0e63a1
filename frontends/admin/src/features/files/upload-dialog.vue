<script setup lang="ts">
import { api, fileForm, UiCheckbox, UiFile, UiFormDialog, UiInput, UiRadios, useOptions } from '@canvass/ui';
import { reactive, ref } from 'vue';
import { useSession } from '@/shell';
import { ACCEPTED, type FileKind, type UploadedFile } from './file-kinds';

const props = defineProps<{ kind: FileKind }>();
const emit = defineEmits<{ uploaded: [file: UploadedFile] }>();
const session = useSession();
const options = useOptions();
const file = ref<File>();
const form = reactive({ name: '', scope: 'mine', replace: false });

async function upload() {
  emit(
    'uploaded',
    await api.post('/files', {
      body: fileForm(file.value!, { ...form, kind: props.kind, replace: String(form.replace) }),
    }),
  );
}
</script>

<template>
  <UiFormDialog open :title="$t('files.upload')" :submit-label="$t('ui.upload')" :action="upload">
    <UiFile
      v-model="file"
      name="file"
      :label="$t('ui.file')"
      :hint="$t(`files.kinds.${kind}Hint`, { tag: '<survey>' })"
      :accept="ACCEPTED[kind]"
      required
    />
    <UiInput v-model="form.name" name="name" :label="$t('ui.name')" :placeholder="file?.name" />
    <UiRadios
      v-if="session.user?.superuser"
      v-model="form.scope"
      inline
      :label="$t('files.scope')"
      :options="options('files.scopes', ['mine', 'common'])"
    />
    <UiCheckbox v-model="form.replace" :label="$t('files.replace')" :hint="$t('files.replaceHint')" />
  </UiFormDialog>
</template>
