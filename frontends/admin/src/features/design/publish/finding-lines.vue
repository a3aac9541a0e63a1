<script setup lang="ts">
import { useDraft } from '../draft/draft';
import EngineMessage from './engine-message.vue';

defineProps<{ path: string }>();
const { findings } = useDraft();
</script>

<template>
  <p
    v-for="({ severity, code, message }, index) in findings.filter((finding) =>
      `${finding.path}.`.startsWith(`${path}.`),
    )"
    :key="index"
    class="text-xs font-medium"
    :class="severity === 'error' ? 'text-danger' : 'text-warning'"
  >
    <EngineMessage :message :gist="`findings.${code}`" />
  </p>
</template>
