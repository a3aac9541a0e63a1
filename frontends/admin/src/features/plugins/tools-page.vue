<script setup lang="ts">
import { UiEmpty, UiPage, UiState, useLoad } from '@canvass/ui';
import { Wrench } from '@lucide/vue';
import { computed, inject } from 'vue';
import { currentSurveyKey } from '@/features/surveys/current-survey';
import { loadMenuFunctions, menuFunctions } from '.';
import ToolCard from './tool-card.vue';

const { error, reload } = useLoad(loadMenuFunctions);
const survey = inject(currentSurveyKey, undefined);
const tools = computed(() =>
  menuFunctions.value?.filter(({ onSurvey }) => (survey ? onSurvey && survey.can(onSurvey) : !onSurvey)),
);
</script>

<template>
  <UiPage :title="$t('plugins.tools')" :icon="Wrench" class="max-w-3xl">
    <UiState v-if="!tools || error" :error @retry="reload" />
    <UiEmpty
      v-else-if="!tools.length"
      class="card"
      :icon="Wrench"
      :title="$t('plugins.noTools')"
      :description="$t('plugins.noToolsHint')"
    />
    <ToolCard v-for="tool in tools" :key="tool.id" :tool :survey-id="survey?.id" />
  </UiPage>
</template>
