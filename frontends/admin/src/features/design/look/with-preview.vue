<script setup lang="ts">
import LivePreview from '../editor/live-preview.vue';
</script>

<template>
  <div class="grid items-start gap-4 lg:grid-cols-[minmax(0,1fr)_23.6rem]">
    <div class="@container flex flex-col gap-4"><slot /></div>
    <LivePreview class="h-[calc(100dvh-16rem)] min-h-96 lg:sticky lg:top-4" />
  </div>
</template>
