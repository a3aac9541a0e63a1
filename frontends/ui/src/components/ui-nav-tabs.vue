<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink, useRoute } from 'vue-router';

const props = defineProps<{
  label: string;
  tabs: { label: string; to: string }[];
  /** Tabs below tabs. */ sub?: boolean;
}>();
const route = useRoute();
/** The longest match, so that a tab stays marked on the pages below it. */
const current = computed(() =>
  props.tabs
    .filter(({ to }) => `${route.path}/`.startsWith(`${to}/`))
    .sort((a, b) => b.to.length - a.to.length)
    .at(0),
);
</script>

<template>
  <nav
    :aria-label="label"
    class="shrink-0 print:hidden"
    :class="sub ? 'sub-tabs' : 'flex flex-wrap shadow-[inset_0_-1px_var(--color-line)]'"
  >
    <RouterLink
      v-for="tab in tabs"
      :key="tab.to"
      :to="tab.to"
      :aria-current="tab === current ? 'page' : undefined"
      :class="
        !sub && [
          'hover:text-ink border-b-2 px-2.5 py-2 font-medium whitespace-nowrap -outline-offset-2',
          tab === current ? 'border-accent' : 'text-muted border-transparent',
        ]
      "
      >{{ tab.label }}</RouterLink
    >
  </nav>
</template>
