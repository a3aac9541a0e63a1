<script setup lang="ts">
import { Inbox } from '@lucide/vue';
import type { Component } from 'vue';

defineProps<{ title: string; description?: string; icon?: Component }>();
</script>

<template>
  <div class="flex flex-col items-center gap-1 px-6 py-12 text-center">
    <span class="bg-subtle text-muted mb-2 grid size-12 place-items-center rounded-full"
      ><component :is="icon ?? Inbox" class="size-5"
    /></span>
    <p class="font-semibold">{{ title }}</p>
    <p v-if="description" class="text-muted max-w-md">{{ description }}</p>
    <div v-if="$slots.default" class="mt-3 flex flex-wrap justify-center gap-2"><slot /></div>
  </div>
</template>
