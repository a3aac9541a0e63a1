<script setup lang="ts">
import type { QuestionOf } from '@canvass/survey';
import { UiCheckbox, UiDisclosure, UiNumber, UiSelect, useOptions } from '@canvass/ui';
import CarryForward from '../fields/carry-forward.vue';
import ItemList from '../fields/item-list.vue';
import SelectionBounds from '../fields/selection-bounds.vue';

const question = defineModel<QuestionOf<'choice'>>({ required: true });
const options = useOptions();
const POSITIONS = ['right', 'left', 'top', 'bottom'] as const;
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
      <UiSelect
        v-model="question.labelPosition"
        :label="$t('question.labelPosition')"
        :options="options('question.positions', POSITIONS)"
      /><UiSelect
        v-model="question.imagePosition"
        :label="$t('question.imagePosition')"
        :options="options('question.positions', POSITIONS)"
      /></div
  ></UiDisclosure>
</template>
