<script setup lang="ts">
import {
  api,
  fileForm,
  UiAlert,
  UiButton,
  UiCard,
  UiFile,
  UiForm,
  UiInput,
  UiJob,
  UiPage,
  UiSelect,
  UiState,
  UiTable,
  useFormat,
  useJob,
  useLoad,
  useOptions,
} from '@canvass/ui';
import { FileSpreadsheet } from '@lucide/vue';
import { ref, shallowRef } from 'vue';
import { useI18n } from 'vue-i18n';
import { useRoute, useRouter } from 'vue-router';
import ReadingOptions, { type Reading } from '@/features/imports/reading-options.vue';
import RejectedRows from '@/features/imports/rejected-rows.vue';

interface Made {
  id: string;
  imported: number;
  rejected: { row: number; reason: string }[];
  rejectedCount: number;
}

const { locale } = useI18n();
const options = useOptions();
const format = useFormat();
const router = useRouter();
const query = { folder: useRoute().query.folder };
const file = shallowRef<File>();
const name = ref('');
const reading = ref<Reading>({});
const made = ref<Made>();
const { job, follow } = useJob<Made>();

const {
  data: preview,
  error,
  loading,
  reload,
} = useLoad(
  async () =>
    file.value && api.post('/surveys/from-data/preview', { query, body: fileForm(file.value, reading.value) }),
  { watch: [file, reading] },
);

async function create() {
  const columns = JSON.stringify(preview.value!.columns.map(({ code, text, type }) => ({ code, text, type })));
  const body = fileForm(file.value!, { ...reading.value, name: name.value, language: locale.value, columns });
  made.value = await follow(api.post('/surveys/from-data', { query, body }));
  if (!made.value.rejectedCount) await router.push(`/surveys/${made.value.id}/results`);
}
</script>

<template>
  <UiPage :title="$t('fromData.title')" :description="$t('fromData.description')" :icon="FileSpreadsheet">
    <template v-if="made">
      <UiAlert tone="warning">
        {{
          $t('fromData.partly', { imported: format.number(made.imported), rejected: format.number(made.rejectedCount) })
        }}
        <template #actions
          ><UiButton :to="`/surveys/${made.id}/results`">{{ $t('reports.results.title') }}</UiButton></template
        >
      </UiAlert>
      <RejectedRows :rows="made.rejected" />
    </template>
    <template v-else>
      <UiCard>
        <UiFile
          v-model="file"
          :label="$t('ui.file')"
          :hint="$t('fromData.fileHint')"
          accept=".csv,.tsv,.txt,.xlsx,.zip"
        />
        <ReadingOptions v-model="reading" />
      </UiCard>
      <UiState v-if="file && (loading || error)" :error="loading ? undefined : error" @retry="reload" />
      <UiForm
        v-else-if="file && preview"
        :action="create"
        :submit-label="$t('fromData.create', { count: format.number(preview.rows) })"
      >
        <UiInput
          v-model="name"
          class="max-w-md"
          name="name"
          :label="$t('fromData.name')"
          :placeholder="file.name.replace(/\.\w+$/, '')"
        />
        <UiTable
          :label="$t('ui.preview')"
          :rows="preview.columns"
          :columns="['text', 'code', 'type', 'examples'].map((key) => ({ key, label: $t(`fromData.${key}`) }))"
        >
          <template #text="{ row, index }">
            <UiInput
              v-model="row.text"
              class="min-w-56"
              hide-label
              :name="`columns.${index}.text`"
              :label="`${$t('fromData.text')} ${index + 1}`"
            />
          </template>
          <template #code="{ row, index }">
            <UiInput
              v-model="row.code"
              class="w-32"
              hide-label
              :name="`columns.${index}.code`"
              :label="`${$t('fromData.code')} ${index + 1}`"
            />
          </template>
          <template #type="{ row, index }">
            <UiSelect
              v-model="row.type"
              class="w-44"
              hide-label
              :label="`${$t('fromData.type')} ${index + 1}`"
              :options="options('fromData.types', row.possibleTypes)"
            />
          </template>
          <template #examples="{ row }">
            <p class="text-muted line-clamp-2 max-w-xs wrap-anywhere">{{ row.examples.join(' · ') }}</p>
            <p v-if="row.doubt" class="text-warning max-w-xs">{{ row.doubt }}</p>
          </template>
        </UiTable>
        <UiJob :job />
      </UiForm>
    </template>
  </UiPage>
</template>
