<script setup lang="ts">
import type { QuestionOf } from '@canvass/survey';
import { UiNumber } from '@canvass/ui';
import CarryForward from '../fields/carry-forward.vue';
import ItemList from '../fields/item-list.vue';

const question = defineModel<QuestionOf<'ranking'>>({ required: true });
</script>

<template>
  <ItemList v-model="question.choices" parts :label="$t('fields.items')" /><UiNumber
    v-model="question.ranks"
    class="max-w-64"
    name="ranks"
    min="1"
    :label="$t('question.ranks')"
    :hint="$t('question.ranksHint')"
  /><CarryForward :model-value="question" />
</template>
