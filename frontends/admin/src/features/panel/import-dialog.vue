<script setup lang="ts">
import { api, fileForm, UiAlert, UiButton, UiDialog, UiFile, UiForm, UiInput, UiJob, useJob } from '@canvass/ui';
import { ref } from 'vue';
import ReadingOptions, { type Reading } from '@/features/imports/reading-options.vue';
import ImportReport from '@/features/invitations/import-report.vue';
import type { Added } from '@/features/invitations/types';
import type { Panel } from './types';

type Imported = Added & { ignoredColumns: string[] };

defineProps<{ panel: Panel }>();
const emit = defineEmits<{ imported: []; close: [] }>();
const file = ref<File>();
const consent = ref('');
const reading = ref<Reading>({});
const added = ref<Imported>();
const { job, follow } = useJob<Imported>();

async function run() {
  added.value = await follow(
    api.post('/panel/panelists/import', { body: fileForm(file.value!, { ...reading.value, consent: consent.value }) }),
  );
  emit('imported');
}
</script>

<template>
  <UiDialog open :title="$t('panel.import')" @update:open="emit('close')">
    <div v-if="added" class="flex flex-col gap-4">
      <UiAlert v-if="added.ignoredColumns.length" tone="warning">{{
        $t('panel.ignored', { names: added.ignoredColumns.join(', ') })
      }}</UiAlert>
      <ImportReport :added :rejected="added.rejected" />
      <UiButton variant="primary" class="self-end" @click="emit('close')">{{ $t('ui.ok') }}</UiButton>
    </div>
    <UiForm v-else :action="run" :submit-label="$t('ui.import')" align-end>
      <UiFile
        v-model="file"
        name="file"
        :label="$t('ui.file')"
        :hint="
          $t('panel.importHint', { names: ['email', 'name', ...panel.attributes.map(({ code }) => code)].join(', ') })
        "
        required
      />
      <UiInput
        v-model="consent"
        name="consent"
        :label="$t('panel.howAgreed')"
        :hint="$t('panel.howAgreedHint')"
        required
      />
      <ReadingOptions v-model="reading" />
      <UiJob :job />
      <template #buttons
        ><UiButton @click="emit('close')">{{ $t('ui.cancel') }}</UiButton></template
      ></UiForm
    >
  </UiDialog>
</template>
