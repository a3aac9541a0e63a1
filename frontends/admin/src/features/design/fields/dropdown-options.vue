<script setup lang="ts">
import type { QuestionOf } from '@canvass/survey';
import { UiCheckbox, UiInput } from '@canvass/ui';
import DropdownBank from '../../reusables/dropdown-bank.vue';
import { useDraft } from '../draft/draft';
import ItemList from './item-list.vue';

defineProps<{ inner?: boolean }>();
const input = defineModel<Pick<QuestionOf<'dropdown'>, 'choices' | 'sorted' | 'placeholder'>>({ required: true });
const { survey } = useDraft();
</script>

<template>
  <ItemList v-model="input.choices" :label="$t('fields.choices')" :inner :extras="['fixed']">
    <DropdownBank v-model="input.choices" :language="survey.language" />
  </ItemList>
  <UiInput v-model="input.placeholder" name="placeholder" :label="$t('fields.placeholder')" />
  <UiCheckbox v-model="input.sorted" :label="$t('fields.sorted')" />
</template>
