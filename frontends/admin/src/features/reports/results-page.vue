<script setup lang="ts">
import { FIELDWORK_CONTENTS, TEXT_CONTENTS, type Drill, type ReportDocument, type ReportInput } from '@canvass/reports';
import type { Condition } from '@canvass/survey';
import {
  api,
  askName,
  UiAlert,
  UiButton,
  UiCard,
  UiCheckbox,
  UiCondition,
  UiPage,
  UiSelect,
  useFormat,
  useLoad,
  useOptions,
  viewer,
} from '@canvass/ui';
import { Funnel, Save } from '@lucide/vue';
import { computed, ref, shallowRef, watch } from 'vue';
import { useI18n } from 'vue-i18n';
import { useRoute, useRouter } from 'vue-router';
import { useCurrentSurvey } from '@/features/surveys/current-survey';
import LiveReport from './document/live-report.vue';
import { asOption, groupings, loadVariables, type DataSet } from './variables';
import DataDownload from './data-download.vue';

const { t, locale } = useI18n();
const format = useFormat();
const router = useRouter();
const { id, can } = useCurrentSurvey();

const shows = ref<'summary' | 'details' | 'fieldwork'>('summary');
const by = ref<string>();
const data = ref<DataSet>(useRoute().query.data === 'simulated' ? 'simulated' : 'auto');
const includeIncomplete = ref(true);
const filtering = ref(false);
const condition = ref<Condition>();
const drills = ref<Drill[]>([]);
const report = shallowRef<ReportDocument>();
const { data: known } = useLoad(() => loadVariables(id, data.value), { watch: [data, () => report.value?.simulated] });
const variables = computed(() => known.value?.variables ?? []);
watch([shows, data], () => (drills.value = []));

const definition = computed<ReportInput>(() => {
  const tables = by.value ? 'crosstab' : shows.value === 'details' ? 'details' : 'summary';
  const contents = shows.value === 'fieldwork' ? FIELDWORK_CONTENTS : ([tables, ...TEXT_CONTENTS] as const);
  return {
    name: t('reports.results.title'),
    elements: [{ contents: [...contents], by: by.value ? [by.value] : [], textsPerPage: 5 }],
    filters:
      filtering.value && condition.value ? [{ name: t('reports.results.filter'), condition: condition.value }] : [],
    settings: {
      includeIncomplete: includeIncomplete.value,
      showInfo: false,
      language: locale.value,
      timeZone: viewer.timeZone,
    },
  };
});
const options = useOptions();

async function saveAsReport(name: string) {
  const body = { ...definition.value, name, settings: { includeIncomplete: includeIncomplete.value } };
  const saved = await api.post('/surveys/{id}/reports', { path: { id }, body });
  await router.push(`/surveys/${id}/reports/${saved.id}`);
}
</script>

<template>
  <UiPage
    :title="$t('reports.results.title')"
    :description="
      report && $t('reports.results.count', { count: format.number(report.responses) }, report.responses ?? 0)
    "
  >
    <template #actions>
      <UiButton :icon="Funnel" :aria-expanded="filtering" @click="filtering = !filtering">{{
        $t('reports.results.filter')
      }}</UiButton>
      <UiButton
        v-if="can('Sr')"
        :icon="Save"
        @click="askName({ title: $t('reports.results.save'), action: saveAsReport })"
      >
        {{ $t('reports.results.save') }}
      </UiButton>
      <DataDownload :data />
    </template>
    <div class="flex flex-wrap items-end gap-x-4 gap-y-3">
      <UiSelect
        v-model="shows"
        class="w-48"
        :label="$t('reports.results.show')"
        :options="options('reports.results.shows', ['summary', 'details', 'fieldwork'])"
      />
      <UiSelect
        v-model="by"
        class="w-64"
        :label="$t('reports.results.compareBy')"
        :placeholder="$t('ui.none')"
        :disabled="shows === 'fieldwork'"
        :options="groupings(variables).map(asOption)"
      />
      <UiSelect
        v-model="data"
        class="w-56"
        :label="$t('reports.results.data')"
        :options="options('reports.results.dataSets', ['auto', 'real', 'simulated'])"
      />
      <div class="pb-2">
        <UiCheckbox v-model="includeIncomplete" :label="$t('reports.settings.includeIncomplete')" />
      </div>
    </div>
    <UiCard v-if="filtering"
      ><UiCondition v-model="condition" :label="$t('reports.results.onlyWhere')" :variables
    /></UiCard>
    <LiveReport v-slot="{ report: shown }" v-model:drills="drills" :definition :data bare @calculated="report = $event">
      <UiAlert v-if="!shown.responses && !drills.length">{{
        $t(definition.filters?.length ? 'reports.results.noMatch' : 'reports.results.empty')
      }}</UiAlert>
    </LiveReport>
  </UiPage>
</template>
