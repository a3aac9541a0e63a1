<script setup lang="ts">
import { useFormat } from '../composables/use-format';
import type { Job } from '../composables/use-job';
import UiProgress from './ui-progress.vue';

defineProps<{ job?: Job; label?: string }>();
const format = useFormat();
</script>

<template>
  <div v-if="job" class="flex flex-col gap-1.5">
    <p class="text-muted flex justify-between">
      <span>{{ label ?? $t('ui.working') }}</span>
      <span v-if="job.progress?.total" class="tabular-nums">{{
        format.percent(job.progress.done / job.progress.total)
      }}</span>
    </p>
    <UiProgress :label="label ?? $t('ui.working')" :value="job.progress?.done" :max="job.progress?.total" />
  </div>
</template>
