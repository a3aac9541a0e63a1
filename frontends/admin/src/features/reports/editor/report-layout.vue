<script setup lang="ts">
import type { ReportDefinition } from '@canvass/reports';
import { request, UiAlert, UiButton, UiNavTabs, UiPage, UiState, useLoad } from '@canvass/ui';
import { computed, provide, type Ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { RouterView } from 'vue-router';
import { useCurrentSurvey } from '@/features/surveys/current-survey';
import { useCrumbs } from '@/shell';
import { loadVariables, type SurveyVariables } from '../variables';
import { currentReportKey, type Report } from './current-report';

const EDITING_TABS = ['structure', 'filters', 'weighting', 'texts', 'labels', 'raw-data', 'settings'];

const { reportId } = defineProps<{ reportId: string }>();
const { t } = useI18n();
const { id, can } = useCurrentSurvey();
const path = { id: reportId };
const home = `/surveys/${id}/reports/${reportId}`;
const { data: report, error, reload } = useLoad(() => request<Report>('get', '/reports/{id}', { path }));
const { data: survey, error: surveyError, reload: reloadSurvey } = useLoad(() => loadVariables(id));

async function save(change: Partial<ReportDefinition>) {
  const { definition, revision } = report.value!;
  report.value = await request<Report>('put', '/reports/{id}', {
    path,
    query: { revision },
    body: { ...definition, ...change },
  });
}

provide(currentReportKey, { report: report as Ref<Report>, survey: survey as Ref<SurveyVariables>, save });
useCrumbs(() => [{ label: t('reports.title'), to: `/surveys/${id}/reports` }, { label: report.value?.name ?? '…' }]);

const tabs = computed(() => [
  { label: t('reports.tabs.view'), to: home },
  ...[...(can('Sr') ? EDITING_TABS : []), 'share'].map((tab) => ({
    label: t(`reports.tabs.${tab}`),
    to: `${home}/${tab}`,
  })),
]);
const mendingTab = (problem: string) => `${home}/${problem.split('.')[0]!.replace('elements', 'structure')}`;
</script>

<template>
  <UiState v-if="!report || !survey" :error="error ?? surveyError" @retry="(reload(), reloadSurvey())" />
  <UiPage v-else :title="report.name" :description="report.description">
    <UiNavTabs sub class="-mt-2" :label="$t('reports.tabs.label')" :tabs />
    <UiAlert v-for="problem in report.problems" :key="problem.path" tone="warning" :title="$t('reports.needsMending')">
      {{ problem.message }}
      <template v-if="can('Sr')" #actions
        ><UiButton size="sm" :to="mendingTab(problem.path)">{{ $t('reports.mend') }}</UiButton></template
      >
    </UiAlert>
    <RouterView />
  </UiPage>
</template>
