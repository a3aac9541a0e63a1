<script setup lang="ts">
import { api, UiAlert, UiButton, UiCard, UiState, useFormat, useLoad } from '@canvass/ui';
import { useEventListener } from '@vueuse/core';
import { path, usePortal } from '../portal';

const format = useFormat();
const portal = usePortal();

async function load() {
  const { items } = await api.get('/panels/{id}/me/surveys', { path });
  return {
    open: items.filter(({ open, finished }) => open && !finished),
    completed: items.filter(({ finished }) => finished),
  };
}
const { data: groups, error, reload } = useLoad(load, { every: 15_000 });
// A survey opens in a tab of its own, since its last page has no way back here.
useEventListener(document, 'visibilitychange', () => document.hidden || reload());
</script>

<template>
  <UiAlert v-if="portal.me?.status === 'unsubscribed'" tone="warning">{{ $t('portal.unsubscribed') }}</UiAlert>
  <UiState v-if="!groups" :error @retry="reload" />
  <UiCard v-for="(surveys, group) in groups" v-else :key="group" :title="$t(`portal.${group}`)">
    <p v-if="!surveys.length" class="text-muted">{{ $t(`portal.no.${group}`) }}</p>
    <ul v-else class="flex flex-col gap-4" :aria-label="$t(`portal.${group}`)">
      <li v-for="survey in surveys" :key="survey.surveyId" class="flex items-center justify-between gap-3">
        <div class="min-w-0">
          <p class="font-medium wrap-anywhere">{{ survey.name }}</p>
          <p class="text-muted">{{ $t('portal.invitedOn', { date: format.date(survey.invitedAt) }) }}</p>
        </div>
        <UiButton v-if="group === 'open'" variant="primary" :href="survey.url" target="_blank">{{
          $t('portal.answer')
        }}</UiButton>
      </li>
    </ul>
  </UiCard>
</template>
