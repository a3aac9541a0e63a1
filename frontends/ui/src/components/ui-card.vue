<script setup lang="ts">
defineProps<{ title?: string; description?: string; /** No padding, for a table. */ flush?: boolean }>();
</script>

<template>
  <section class="card min-w-0">
    <div
      v-if="title || $slots.actions"
      class="flex flex-wrap items-start justify-between gap-3 px-5 pt-4"
      :class="{ 'pb-3': flush }"
    >
      <div class="min-w-0 flex-1 basis-48">
        <h2 v-if="title" class="text-base font-semibold wrap-anywhere">{{ title }}</h2>
        <p v-if="description" class="text-muted mt-0.5">{{ description }}</p>
      </div>
      <div class="flex flex-wrap items-center gap-2"><slot name="actions" /></div>
    </div>
    <div :class="{ 'flex flex-col gap-4 p-5': !flush }"><slot /></div>
  </section>
</template>
