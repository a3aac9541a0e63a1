<script setup lang="ts">
import { api, UiBadge, UiCard, UiProgress, useFormat, useLoad } from '@canvass/ui';
import { computed } from 'vue';
import { useI18n } from 'vue-i18n';

const REFRESH_MS = 3_000;

const { surveyId } = defineProps<{ surveyId: string }>();
const { t } = useI18n();
const format = useFormat();
const { data } = useLoad(() => api.get('/surveys/{id}/quotas', { path: { id: surveyId } }), { every: REFRESH_MS });
const bars = computed(() => {
  const { items = [], maximum } = data.value ?? {};
  return maximum ? [{ name: t('responses.quotas.maximum'), ...maximum }, ...items] : items;
});
</script>

<template>
  <UiCard v-if="bars.length" :title="$t('responses.quotas.title')">
    <ul class="grid gap-x-8 gap-y-4 sm:grid-cols-2 xl:grid-cols-3">
      <li v-for="({ name, count, limit }, index) in bars" :key="index" class="grid gap-1.5">
        <p class="flex items-center gap-2">
          <span class="me-auto truncate font-medium">{{ name }}</span>
          <UiBadge v-if="count >= limit" tone="success">{{ $t('responses.quotas.full') }}</UiBadge>
          <span class="whitespace-nowrap text-muted tabular-nums"
            >{{ format.number(count) }} / {{ format.number(limit) }}</span
          >
        </p>
        <UiProgress :label="name" :value="limit ? Math.min(count, limit) : 1" :max="limit || 1" />
      </li>
    </ul>
  </UiCard>
</template>
