<script setup lang="ts">
import { LIMITS, type Comment } from '@canvass/survey';
import { UiCheckbox, UiInput, UiNumber } from '@canvass/ui';
import TextOptions from './text-options.vue';

const input = defineModel<Comment>({ required: true });
</script>

<template>
  <div class="field-grid">
    <UiInput v-model="input.label" name="label" :label="$t('fields.fieldLabel')" />
    <UiNumber v-model="input.lines" name="lines" min="1" :label="$t('fields.height')" />
  </div>
  <TextOptions :model-value="input" />
  <UiCheckbox v-model="input.allowImages" :label="$t('fields.allowImages')" />
  <div v-if="input.allowImages" class="field-grid">
    <UiNumber
      v-model="input.maxImages"
      name="maxImages"
      min="1"
      :max="LIMITS.imagesInBox"
      placeholder="1"
      :label="$t('fields.maxImages')"
    />
  </div>
</template>
