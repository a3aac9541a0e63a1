<script setup lang="ts">
import { UiCard, UiEmpty } from '@canvass/ui';
import { Link } from '@lucide/vue';
import { useCurrentSurvey } from '../../surveys/current-survey';
import PublishChecklist from './publish-checklist.vue';
import ShareCards from './share-cards.vue';

const { survey } = useCurrentSurvey();
</script>

<template>
  <div class="grid items-start gap-4 lg:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
    <ShareCards v-if="survey.version" />
    <UiCard v-else
      ><UiEmpty :icon="Link" :title="$t('publish.noLink')" :description="$t('publish.noLinkHint')"
    /></UiCard>
    <PublishChecklist />
  </div>
</template>
