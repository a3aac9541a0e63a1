<script setup lang="ts">
import type { QuestionOf } from '@canvass/survey';
import { UiInput } from '@canvass/ui';

const question = defineModel<QuestionOf<'date'>>({ required: true });
</script>

<template>
  <div class="field-grid">
    <UiInput v-model="question.min" type="date" name="min" :label="$t('question.earliest')" /><UiInput
      v-model="question.max"
      type="date"
      name="max"
      :label="$t('question.latest')"
    />
  </div>
</template>
