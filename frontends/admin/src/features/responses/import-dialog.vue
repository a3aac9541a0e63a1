<script setup lang="ts">
import { useCurrentSurvey } from '@/features/surveys/current-survey';
import {
  api,
  fileForm,
  UiAlert,
  UiButton,
  UiDialog,
  UiDisclosure,
  UiFile,
  UiFormDialog,
  UiInput,
  UiJob,
  UiSelect,
  UiTable,
  useFormat,
  useJob,
} from '@canvass/ui';
import { computed, reactive, ref } from 'vue';
import { useI18n } from 'vue-i18n';

interface Outcome {
  imported: number;
  rejected: { row: number; reason: string }[];
  rejectedCount: number;
  ignoredColumns: string[];
}

const MOST_SHOWN = 200;

const emit = defineEmits<{ close: []; imported: [] }>();
const { id } = useCurrentSurvey();
const { t } = useI18n();
const format = useFormat();
const file = ref<File>();
const options = reactive<{ encoding?: string; decimalMark?: string; dateOrder?: string }>({});
const outcome = ref<Outcome>();
const { job, follow } = useJob<Outcome>();

const marks = [
  { value: '.', label: '1234.5' },
  { value: ',', label: '1234,5' },
];
const orders = computed(() => ['dmy', 'mdy'].map((value) => ({ value, label: t(`responses.import.${value}`) })));
const columns = computed(() => ['row', 'reason'].map((key) => ({ key, label: t(`responses.import.${key}`) })));
const counted = (key: string, count: number) => t(`responses.import.${key}`, { count: format.number(count) }, count);

async function upload() {
  const body = fileForm(file.value!, { ...options, encoding: options.encoding || undefined });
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
        <UiTable
          :label="counted('rejected', outcome.rejectedCount)"
          :columns
          :rows="outcome.rejected.slice(0, MOST_SHOWN)"
        />
      </template>
    </div>
    <template #footer
      ><UiButton @click="emit('close')">{{ $t('ui.done') }}</UiButton></template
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
    <UiDisclosure :title="$t('responses.import.reading')">
      <div class="field-grid">
        <UiSelect
          v-model="options.decimalMark"
          name="decimalMark"
          :label="$t('responses.import.decimalMark')"
          :placeholder="$t('responses.import.detect')"
          :options="marks"
        />
        <UiSelect
          v-model="options.dateOrder"
          name="dateOrder"
          :label="$t('responses.import.dateOrder')"
          :placeholder="$t('responses.import.detect')"
          :options="orders"
        />
        <UiInput
          v-model="options.encoding"
          name="encoding"
          :label="$t('responses.import.encoding')"
          :placeholder="$t('responses.import.detect')"
        />
      </div>
    </UiDisclosure>
    <UiJob :job />
  </UiFormDialog>
</template>
