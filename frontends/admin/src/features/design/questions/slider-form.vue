<script setup lang="ts">
import type { QuestionOf } from '@canvass/survey';
import { UiInput, UiNumber } from '@canvass/ui';
import EndLabels from '../fields/end-labels.vue';

const question = defineModel<QuestionOf<'slider'>>({ required: true });
</script>

<template>
  <div class="field-grid">
    <UiNumber v-model="question.min" name="min" :label="$t('fields.min')" /><UiNumber
      v-model="question.max"
      name="max"
      :label="$t('fields.max')"
    />
  </div>
  <EndLabels :model-value="question" />
  <div class="field-grid">
    <UiNumber v-model="question.step" name="step" :label="$t('question.step')" /><UiInput
      v-model="question.postfix"
      name="postfix"
      :label="$t('question.unit')"
    />
  </div>
</template>
