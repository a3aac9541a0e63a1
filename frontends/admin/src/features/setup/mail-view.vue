<script setup lang="ts">
import { computed } from 'vue';

const { text } = defineProps<{ subject: string; text: string; html: string }>();
// Splitting at a captured pattern leaves the addresses at the odd places.
const parts = computed(() => text.split(/(https?:\/\/[^\s<>\]]+)/));
</script>

<template>
  <article class="flex flex-col gap-3 rounded-lg border p-4">
    <h3 class="font-semibold wrap-anywhere">{{ subject }}</h3>
    <iframe
      v-if="html"
      :title="subject"
      sandbox="allow-popups allow-popups-to-escape-sandbox"
      :srcdoc="html.replaceAll('<a ', '<a target=_blank ')"
      class="h-96 w-full rounded bg-white"
    />
    <p v-else class="wrap-anywhere whitespace-pre-wrap">
      <template v-for="(part, index) in parts" :key="index">
        <a v-if="index % 2" :href="part" target="_blank" rel="noopener" class="link underline">{{ part }}</a>
        <template v-else>{{ part }}</template>
      </template>
    </p>
  </article>
</template>
