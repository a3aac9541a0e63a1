<script setup lang="ts">
import { useCurrentSurvey } from '@/features/surveys/current-survey';
import {
  api,
  fileForm,
  UiAlert,
  UiButton,
  UiDialog,
  UiFile,
  UiFormDialog,
  UiJob,
  useFormat,
  useJob,
} from '@canvass/ui';
import { ref } from 'vue';
import { useI18n } from 'vue-i18n';
import ReadingOptions, { type Reading } from '@/features/imports/reading-options.vue';
import RejectedRows from '@/features/imports/rejected-rows.vue';

interface Outcome {
  imported: number;
  rejected: { row: number; reason: string }[];
  rejectedCount: number;
  ignoredColumns: string[];
}

const emit = defineEmits<{ close: []; imported: [] }>();
const { id } = useCurrentSurvey();
const { t } = useI18n();
const format = useFormat();
const file = ref<File>();
const reading = ref<Reading>({});
const outcome = ref<Outcome>();
const { job, follow } = useJob<Outcome>();

const counted = (key: string, count: number) => t(`responses.import.${key}`, { count: format.number(count) }, count);

async function upload() {
  const body = fileForm(file.value!, reading.value);
  outcome.value = await follow(api.post('/surveys/{id}/responses/import', { path: { id }, body }));
  emit('imported');
}
</script>

<template>
  <UiDialog v-if="outcome" open :title="$t('responses.import.title')" size="lg" @update:open="emit('close')">
    <div class="grid gap-4">
      <UiAlert :tone="outcome.imported ? 'success' : 'warning'">{{ counted('imported', outcome.imported) }}</UiAlert>
      <UiAlert v-if="outcome.ignoredColumns.length" tone="warning">{{
        $t('responses.import.ignored', { columns: outcome.ignoredColumns.join(', ') })
      }}</UiAlert>
      <template v-if="outcome.rejectedCount">
        <p>{{ counted('rejected', outcome.rejectedCount) }}</p>
        <RejectedRows :rows="outcome.rejected" />
      </template>
    </div>
    <template #footer
      ><UiButton variant="primary" @click="emit('close')">{{ $t('ui.done') }}</UiButton></template
    >
  </UiDialog>
  <UiFormDialog
    v-else
    open
    :title="$t('responses.import.title')"
    :action="upload"
    :submit-label="$t('ui.import')"
    @update:open="outcome || emit('close')"
  >
    <UiFile
      v-model="file"
      name="file"
      :label="$t('ui.file')"
      :hint="$t('responses.import.hint')"
      accept=".csv,.tsv,.txt,.xlsx,.zip"
      required
    />
    <ReadingOptions v-model="reading" />
    <UiJob :job />
  </UiFormDialog>
</template>
