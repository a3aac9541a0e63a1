<script setup lang="ts">
import { api, nestedPageKey, UiNavTabs, UiState, useLoad } from '@canvass/ui';
import { computed, provide, watch, type Ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { RouterView, useRoute } from 'vue-router';
import { useCrumbs, useRecent, useRecentItems } from '@/shell';
import { byOrder, features } from '@/shell/registry';
import { currentSurveyKey, type SurveySummary } from './current-survey';
import SurveyStatus from './survey-status.vue';

const { t } = useI18n();
const id = String(useRoute().params.surveyId);
const home = `/surveys/${id}`;
const { data: survey, error, reload } = useLoad(() => api.get('/surveys/{id}', { path: { id } }));
const can = (permission: string) => survey.value?.permissions.some((held) => held === permission) ?? false;

provide(currentSurveyKey, { id, survey: survey as Ref<SurveySummary>, can, reload });
provide(nestedPageKey, true);
useRecent(() => survey.value && { label: survey.value.name, to: home });
const recent = useRecentItems();
watch(error, (failure) => failure?.status === 404 && recent.forget(home));
useCrumbs(() =>
  survey.value
    ? [
        ...survey.value.folders.map((folder) => ({ label: folder.name, to: `/folders/${folder.id}` })),
        { label: survey.value.name, to: home },
      ]
    : [],
);

const tabs = computed(() =>
  features
    .flatMap((feature) => feature.surveyTabs ?? [])
    .filter((tab) => (tab.permissions?.some(can) ?? true) && !(tab.surveysOnly && survey.value?.kind === 'poll'))
    .filter((tab) => tab.visible?.() ?? true)
    .sort(byOrder)
    .map((tab) => ({ label: t(tab.label), to: tab.path ? `${home}/${tab.path}` : home })),
);
</script>

<template>
  <UiState v-if="!survey" :error @retry="reload" />
  <div v-else class="flex flex-col gap-4">
    <div class="flex flex-wrap items-center gap-3 print:hidden">
      <h1 class="text-2xl font-semibold tracking-tight wrap-anywhere">{{ survey.name }}</h1>
      <SurveyStatus :survey />
      <div id="survey-actions" class="ms-auto flex min-h-9 flex-wrap items-center gap-2" />
    </div>
    <UiNavTabs :label="survey.name" :tabs />
    <RouterView />
  </div>
</template>
