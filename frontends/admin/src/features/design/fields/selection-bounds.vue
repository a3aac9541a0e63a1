<script setup lang="ts">
import { UiNumber } from '@canvass/ui';

const input = defineModel<{ minSelected?: number; maxSelected?: number }>({ required: true });
</script>

<template>
  <div class="field-grid">
    <UiNumber v-model="input.minSelected" name="minSelected" min="0" :label="$t('fields.minSelected')" />
    <UiNumber v-model="input.maxSelected" name="maxSelected" min="1" :label="$t('fields.maxSelected')" />
  </div>
</template>
