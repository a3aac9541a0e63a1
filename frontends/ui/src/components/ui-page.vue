<script setup lang="ts">
import { inject, type Component } from 'vue';
import { nestedPageKey } from './page-context';

defineProps<{ title: string; description?: string; icon?: Component }>();
const nested = inject(nestedPageKey, false);
</script>

<template>
  <div class="flex min-w-0 flex-col gap-5">
    <div class="flex flex-wrap items-center justify-between gap-3">
      <div class="flex min-w-0 flex-1 basis-64 items-center gap-3">
        <span v-if="icon" class="page-icon"><component :is="icon" class="size-5" /></span>
        <div class="min-w-0">
          <component
            :is="nested ? 'h2' : 'h1'"
            class="font-semibold tracking-tight wrap-anywhere"
            :class="nested ? 'text-lg' : 'text-2xl'"
            >{{ title }}</component
          >
          <p v-if="description" class="text-muted mt-0.5 max-w-3xl">{{ description }}</p>
        </div>
      </div>
      <div class="flex flex-wrap items-center gap-2"><slot name="actions" /></div>
    </div>
    <slot />
  </div>
</template>
