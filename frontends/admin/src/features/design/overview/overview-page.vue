<script setup lang="ts">
import { quietly, UiCard, UiStat, useFormat } from '@canvass/ui';
import { useIntervalFn } from '@vueuse/core';
import { useCurrentSurvey } from '../../surveys/current-survey';
import CommentThread from '../comments/comment-thread.vue';
import GuideCard from './guide-card.vue';
import StatusCard from './status-card.vue';

const REFRESH_MS = 5000;
const { survey, reload } = useCurrentSurvey();
const format = useFormat();
void reload();
useIntervalFn(() => document.hidden || quietly(reload), REFRESH_MS);
</script>

<template>
  <div class="grid items-start gap-4 lg:grid-cols-[minmax(0,1fr)_20rem]">
    <div class="flex flex-col gap-4">
      <div class="grid grid-cols-3 gap-4">
        <UiStat
          v-for="count in ['completed', 'ongoing', 'stored'] as const"
          :key="count"
          :label="$t(`overview.${count}`)"
          :value="format.number(survey.counts?.[count])"
          :hint="$t(`overview.${count}Hint`)"
        />
      </div>
      <StatusCard />
      <UiCard :title="$t('comments.title')" :description="$t('comments.hint')"><CommentThread /></UiCard>
    </div>
    <GuideCard />
  </div>
</template>
