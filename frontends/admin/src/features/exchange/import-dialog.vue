<script setup lang="ts">
import {
  api,
  fileForm,
  UiAlert,
  UiButton,
  UiDialog,
  UiFile,
  UiForm,
  UiInput,
  UiJob,
  UiRadios,
  useJob,
  useOptions,
} from '@canvass/ui';
import { ref } from 'vue';

interface Outcome {
  id: string;
  name: string;
  warnings: string[];
}

/** Imports a survey into the folder, or without one a question library. */
const props = defineProps<{ folder?: string }>();
const emit = defineEmits<{ imported: []; close: [] }>();
const options = useOptions();
const { job, follow } = useJob<Outcome>();
const source = ref<'file' | 'url'>('file');
const file = ref<File>();
const url = ref('');
const name = ref('');
const outcome = ref<Outcome>();

async function start() {
  const body =
    source.value === 'file' ? fileForm(file.value!, { name: name.value }) : { url: url.value, name: name.value };
  outcome.value = await follow(
    props.folder
      ? api.post('/folders/{id}/import', { path: { id: props.folder }, body })
      : api.post('/libraries/import', { body }),
  );
  emit('imported');
}
</script>

<template>
  <UiDialog open :title="$t(folder ? 'folders.import' : 'exchange.importLibrary')" @update:open="$emit('close')">
    <template v-if="outcome">
      <UiAlert tone="success" role="status">{{ $t('exchange.imported', { name: outcome.name }) }}</UiAlert>
      <UiAlert
        v-if="outcome.warnings.length"
        tone="warning"
        :title="$t('exchange.warnings', { count: outcome.warnings.length })"
      >
        <ul class="mt-1 max-h-72 list-disc overflow-y-auto ps-5" tabindex="0">
          <li v-for="(warning, index) in outcome.warnings" :key="index">{{ warning }}</li>
        </ul>
      </UiAlert>
      <UiButton
        class="self-end"
        variant="primary"
        :to="folder ? `/surveys/${outcome.id}/questions` : `/resources/libraries/${outcome.id}`"
        >{{ $t('exchange.open') }}</UiButton
      >
    </template>
    <UiForm v-else :action="start" :submit-label="$t('ui.import')" align-end>
      <UiRadios
        v-model="source"
        inline
        :label="$t('exchange.source')"
        :options="options('exchange.sources', ['file', 'url'])"
      />
      <UiFile
        v-if="source === 'file'"
        v-model="file"
        name="file"
        accept=".zip,.json,.xml,.lss,.lsa,.qsf"
        :label="$t('ui.file')"
        :hint="$t('exchange.accepted')"
        required
      />
      <UiInput
        v-else
        v-model="url"
        name="url"
        type="url"
        placeholder="https://"
        :label="$t('ui.richText.address')"
        :hint="$t('exchange.accepted')"
        required
      />
      <UiInput v-model="name" name="name" :label="$t('exchange.newName')" :hint="$t('exchange.newNameHint')" />
      <UiJob :job />
      <template #buttons
        ><UiButton @click="$emit('close')">{{ $t('ui.cancel') }}</UiButton></template
      >
    </UiForm>
  </UiDialog>
</template>
