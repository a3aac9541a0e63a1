<script setup lang="ts">
import type { QuestionOf } from '@canvass/survey';
import { UiCheckbox, UiDisclosure, UiNumber } from '@canvass/ui';
import CarryForward from '../fields/carry-forward.vue';
import ItemList from '../fields/item-list.vue';
import SelectionBounds from '../fields/selection-bounds.vue';
import ChoicePositions from './choice-positions.vue';

const question = defineModel<QuestionOf<'choice'>>({ required: true });
</script>

<template>
  <ItemList
    v-model="question.choices"
    scales
    :label="$t('fields.choices')"
    :extras="question.multiple ? ['image', 'fixed', 'exclusive'] : ['image', 'fixed']"
  />
  <div class="flex flex-col gap-1.5">
    <UiCheckbox v-model="question.multiple" :label="$t('question.multiple')" /><UiCheckbox
      v-model="question.other"
      :label="$t('question.other')"
    />
  </div>
  <SelectionBounds v-if="question.multiple" :model-value="question" /><CarryForward :model-value="question" />
  <UiDisclosure class="-mb-2" :title="$t('question.arrangement')"
    ><div class="field-grid">
      <UiNumber v-model="question.columns" name="columns" min="1" max="10" :label="$t('question.columns')" />
    </div>
    <ChoicePositions :model-value="question"
  /></UiDisclosure>
</template>
