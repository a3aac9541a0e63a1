<script setup lang="ts">
import { useDraft } from '../draft/draft';

defineProps<{ path: string }>();
const { findings } = useDraft();
</script>

<template>
  <p
    v-for="({ severity, message }, index) in findings.filter((finding) => `${finding.path}.`.startsWith(`${path}.`))"
    :key="index"
    class="text-xs font-medium"
    :class="severity === 'error' ? 'text-danger' : 'text-warning'"
  >
    {{ message }}
  </p>
</template>
