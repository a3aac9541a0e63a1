<script setup lang="ts">
defineProps<{ label: string; value: string | number; hint?: string }>();
</script>

<template>
  <dl class="card px-5 py-4">
    <dt class="text-muted">{{ label }}</dt>
    <dd class="mt-1 text-2xl font-semibold tracking-tight tabular-nums">{{ value }}</dd>
    <dd v-if="hint" class="text-muted text-xs">{{ hint }}</dd>
  </dl>
</template>
