<script setup lang="ts">
import { ChevronRight } from '@lucide/vue';

defineProps<{ title: string }>();
/** The content is built only while it is open. */
const open = defineModel<boolean>('open');
</script>

<template>
  <details class="border-t pt-2" :open>
    <summary class="flex min-h-8 list-none items-center gap-1.5 rounded font-medium" @click.prevent="open = !open">
      <ChevronRight class="text-muted size-4" :class="{ 'rotate-90': open }" />
      {{ title }}
    </summary>
    <div v-if="open" class="flex flex-col gap-4 pt-2 pb-1"><slot /></div>
  </details>
</template>
