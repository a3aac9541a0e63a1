<script setup lang="ts">
import { useDraft } from '../draft/draft';
import EngineMessage from './engine-message.vue';

defineProps<{ path: string }>();
const { findings } = useDraft();
</script>

<template>
  <p
    v-for="(finding, index) in findings.filter((one) => `${one.path}.`.startsWith(`${path}.`))"
    :key="index"
    class="text-xs font-medium"
    :class="finding.severity === 'error' ? 'text-danger' : 'text-warning'"
  >
    <EngineMessage :kind="finding.code" :about="finding" />
  </p>
</template>
