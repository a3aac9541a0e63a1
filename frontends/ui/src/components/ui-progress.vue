<script setup lang="ts">
/** Without a `max`, it shows that work goes on. */
defineProps<{ label: string; value?: number; max?: number | null }>();
</script>

<template>
  <div
    role="progressbar"
    :aria-label="label"
    :aria-valuenow="max ? Math.min(value ?? 0, max) : undefined"
    :aria-valuemax="max || undefined"
    class="bg-line h-2 overflow-hidden rounded-full"
  >
    <div
      class="bg-accent h-full rounded-full transition-[width]"
      :class="{ 'w-1/3 motion-safe:animate-pulse': !max }"
      :style="max ? { width: `${Math.min(100, (100 * (value ?? 0)) / max)}%` } : undefined"
    />
  </div>
</template>
