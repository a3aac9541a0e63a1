<script setup lang="ts">
import { ref } from 'vue';
import UiFormDialog from '../components/ui-form-dialog.vue';
import UiInput from '../components/ui-input.vue';
import { nameQuestion } from './feedback';

const { title, name = '', submitLabel, successMessage, action } = nameQuestion.value!;
const typed = ref(name);
</script>

<template>
  <UiFormDialog
    open
    size="sm"
    :title
    :submit-label
    :success-message
    :action="() => action(typed)"
    @update:open="nameQuestion = undefined"
  >
    <UiInput v-model="typed" name="name" :label="$t('ui.name')" required maxlength="255" />
  </UiFormDialog>
</template>
