<script setup lang="ts">
import type { QuestionOf } from '@canvass/survey';
import { UiCheckbox, UiInput, UiNumber } from '@canvass/ui';
import CarryForward from '../fields/carry-forward.vue';
import ItemList from '../fields/item-list.vue';

const question = defineModel<QuestionOf<'constantSum'>>({ required: true });
</script>

<template>
  <ItemList v-model="question.choices" parts :label="$t('fields.items')" />
  <div class="field-grid">
    <UiNumber v-model="question.total" name="total" :label="$t('question.total')" /><UiInput
      v-model="question.postfix"
      name="postfix"
      :label="$t('question.unit')"
    />
  </div>
  <UiCheckbox v-model="question.integer" :label="$t('fields.integer')" /><CarryForward :model-value="question" />
</template>
