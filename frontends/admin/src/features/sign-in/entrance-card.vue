<script setup lang="ts">
defineProps<{ title: string }>();
</script>

<template>
  <div class="mx-auto flex min-h-dvh max-w-sm flex-col justify-center gap-6 p-4 pb-24">
    <p class="flex items-center justify-center gap-2.5 text-xl font-semibold tracking-tight">
      <img src="/logo.svg" alt="" class="size-9" />Canvass
    </p>
    <div class="card flex flex-col gap-4 p-6">
      <h1 class="text-lg font-semibold">{{ title }}</h1>
      <slot />
    </div>
  </div>
</template>
