<script setup lang="ts">
import type { QuestionOf } from '@canvass/survey';
import { UiCheckbox, UiNumber } from '@canvass/ui';
import CarryForward from '../fields/carry-forward.vue';
import DropdownOptions from '../fields/dropdown-options.vue';
import SelectionBounds from '../fields/selection-bounds.vue';

const question = defineModel<QuestionOf<'dropdown'>>({ required: true });
</script>

<template>
  <DropdownOptions :model-value="question" /><UiCheckbox
    v-model="question.multiple"
    :label="$t('question.multiple')"
  /><SelectionBounds v-if="question.multiple" :model-value="question" /><UiNumber
    v-model="question.size"
    class="max-w-48"
    name="size"
    min="1"
    :label="$t('question.visibleItems')"
  /><CarryForward :model-value="question" />
</template>
