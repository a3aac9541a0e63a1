<script setup lang="ts">
import { UiFormDialog, UiInput } from '@canvass/ui';
import { ref, shallowRef } from 'vue';

interface Question {
  title: string;
  name?: string;
  action(name: string): unknown;
}

const open = ref(false);
const name = ref('');
const question = shallowRef<Question>();

/** Asks for a name, as copying and renaming do. */
function ask(asked: Question) {
  question.value = asked;
  name.value = asked.name ?? '';
  open.value = true;
}
defineExpose({ ask });
</script>

<template>
  <UiFormDialog
    v-if="question"
    v-model:open="open"
    size="sm"
    :title="question.title"
    :action="() => question!.action(name)"
  >
    <UiInput v-model="name" name="name" :label="$t('ui.name')" required maxlength="255" />
  </UiFormDialog>
</template>
