<script setup lang="ts">
import { TONES, type Tone } from './tones';

const { tone = 'neutral' } = defineProps<{ tone?: Tone }>();
</script>

<template>
  <span
    class="inline-flex items-center gap-1 rounded-full px-2 py-0.5 text-xs font-medium whitespace-nowrap"
    :class="TONES[tone]"
    ><slot
  /></span>
</template>
