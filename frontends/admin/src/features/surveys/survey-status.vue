<script setup lang="ts">
import { UiBadge, type Tone } from '@canvass/ui';
import type { SurveySummary } from './current-survey';

defineProps<{ survey: Pick<SurveySummary, 'status'> }>();
const TONES: Partial<Record<SurveySummary['status'], Tone>> = {
  open: 'success',
  paused: 'warning',
  'not-started': 'info',
  full: 'info',
};
</script>

<template>
  <UiBadge :tone="TONES[survey.status]">
    <span class="size-1.5 rounded-full bg-current" />{{ $t(`surveys.status.${survey.status}`) }}
  </UiBadge>
</template>
