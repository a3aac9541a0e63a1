<script setup lang="ts">
import { CircleAlert, CircleCheck, Info, TriangleAlert } from '@lucide/vue';
import { TONES } from './tones';

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, danger: CircleAlert };
const { tone = 'info' } = defineProps<{ tone?: 'info' | 'success' | 'warning' | 'danger'; title?: string }>();
</script>

<template>
  <div
    class="flex items-start gap-2.5 rounded-lg px-3.5 py-3"
    :class="TONES[tone]"
    :role="tone === 'danger' ? 'alert' : undefined"
  >
    <component :is="ICONS[tone]" class="mt-0.5 size-4 shrink-0" />
    <div class="min-w-0 flex-1 wrap-anywhere">
      <p v-if="title" class="font-semibold">{{ title }}</p>
      <slot />
    </div>
    <div v-if="$slots.actions" class="text-ink -my-1.5 flex flex-wrap gap-2"><slot name="actions" /></div>
  </div>
</template>
