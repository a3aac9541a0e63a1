<script setup lang="ts">
import type { Cell, InText } from '@canvass/survey';
import { UiCheckbox, UiDisclosure } from '@canvass/ui';
import DropdownOptions from './dropdown-options.vue';
import MessageFields from './message-fields.vue';
import NumberOptions from './number-options.vue';
import TextOptions from './text-options.vue';

const input = defineModel<InText | Extract<Cell, { required: boolean }>>({ required: true });
</script>

<template>
  <UiCheckbox v-model="input.required" :label="$t('question.required')" />
  <TextOptions v-if="input.type === 'text'" :model-value="input" />
  <NumberOptions v-else-if="input.type === 'numeric'" :model-value="input" />
  <DropdownOptions v-else-if="input.type === 'dropdown'" :model-value="input" inner />
  <UiDisclosure :title="$t('fields.ownMessages')">
    <MessageFields
      :model-value="input.messages"
      :kinds="input.type === 'text' || input.type === 'numeric' ? undefined : ['required']"
    />
  </UiDisclosure>
</template>
