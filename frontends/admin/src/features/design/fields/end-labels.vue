<script setup lang="ts">
import { UiInput } from '@canvass/ui';

const scale = defineModel<{ minLabel?: string; maxLabel?: string }>({ required: true });
</script>

<template>
  <div class="field-grid">
    <UiInput v-model="scale.minLabel" name="minLabel" :label="$t('fields.minLabel')" />
    <UiInput v-model="scale.maxLabel" name="maxLabel" :label="$t('fields.maxLabel')" />
  </div>
</template>
