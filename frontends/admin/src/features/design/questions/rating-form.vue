<script setup lang="ts">
import type { QuestionOf } from '@canvass/survey';
import { UiInput, UiNumber } from '@canvass/ui';
import EndLabels from '../fields/end-labels.vue';

const question = defineModel<QuestionOf<'rating'>>({ required: true });
</script>

<template>
  <div class="field-grid">
    <UiNumber v-model="question.levels" name="levels" min="2" max="20" :label="$t('question.levels')" /><UiInput
      v-model="question.naLabel"
      name="naLabel"
      :label="$t('question.naLabel')"
      :hint="$t('question.naHint')"
    />
  </div>
  <EndLabels :model-value="question" />
</template>
