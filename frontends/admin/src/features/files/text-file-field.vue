<script setup lang="ts">
import { api, attempt, loadAll, UiButton, UiMenu, UiTextarea, useLoad, type FieldProps } from '@canvass/ui';
import { FileCode, Upload } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { readText, type UploadedFile } from './file-kinds';
import UploadDialog from './upload-dialog.vue';

const props = defineProps<FieldProps & { kind: 'css' | 'template' }>();
/** The content itself, typed here or copied from an uploaded file. */
const text = defineModel<string>();
const { t } = useI18n();
const uploading = ref(false);
const { data: files, reload } = useLoad(() =>
  loadAll((cursor) => api.get('/files', { query: { kind: props.kind, cursor } })),
);

const use = async (file: UploadedFile) => (text.value = await readText(file.id));
const items = computed(() =>
  (files.value ?? []).map((file) => ({
    label: `${file.name} (${t(`files.scopes.${file.scope}`)})`,
    action: () => use(file),
  })),
);
</script>

<template>
  <div class="flex flex-col gap-2">
    <UiTextarea v-model="text" code spellcheck="false" :rows="text ? 8 : 2" :label :name :hint />
    <div class="flex gap-1">
      <UiMenu v-if="items.length" :label="$t('files.useFile')" :items
        ><UiButton size="sm" :icon="FileCode">{{ $t('files.useFile') }}</UiButton></UiMenu
      >
      <UiButton variant="ghost" size="sm" :icon="Upload" @click="uploading = true">{{ $t('files.upload') }}</UiButton>
    </div>
    <UploadDialog
      v-if="uploading"
      :kind
      @uploaded="attempt(() => use($event).then(reload))"
      @update:open="uploading = false"
    />
  </div>
</template>
