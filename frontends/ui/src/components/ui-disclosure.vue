<script setup lang="ts">
import { ChevronRight } from '@lucide/vue';

defineProps<{ title: string }>();
/** The content is built only while it is open. */
const open = defineModel<boolean>('open');
</script>

<template>
  <div class="border-t pt-2">
    <button
      type="button"
      class="flex min-h-8 w-full items-center gap-1.5 rounded text-start font-medium"
      :aria-expanded="open"
      @click="open = !open"
    >
      <ChevronRight class="text-muted size-4" :class="{ 'rotate-90': open }" />
      {{ title }}
    </button>
    <div v-if="open" class="flex flex-col gap-4 pt-2 pb-1"><slot /></div>
  </div>
</template>
