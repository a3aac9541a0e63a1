<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink, RouterView, useRoute } from 'vue-router';

const route = useRoute();
const pages = computed(() => {
  const parent = route.matched.at(-2);
  const base = parent?.path.replace(':surveyId', String(route.params.surveyId));
  return (parent?.children ?? []).map(({ path, meta }) => ({
    to: path ? `${base}/${path}` : `${base}`,
    title: meta?.title ?? '',
  }));
});
</script>

<template>
  <nav :aria-label="$t('design.subPages')" class="bg-subtle flex flex-wrap gap-1 self-start rounded-xl p-1">
    <RouterLink
      v-for="{ to, title } in pages"
      :key="to"
      :to
      class="text-muted hover:text-ink aria-[current=page]:bg-surface aria-[current=page]:text-ink rounded-lg px-3 py-1.5 font-medium aria-[current=page]:shadow-xs"
      >{{ $t(title) }}</RouterLink
    >
  </nav>
  <RouterView />
</template>
