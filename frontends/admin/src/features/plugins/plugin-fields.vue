<script setup lang="ts">
import { UiCheckbox, UiInput, UiNumber, UiSelect, UiTextarea, type ApiItem } from '@canvass/ui';

defineProps<{ fields: ApiItem<'/plugin-functions'>['fields'] }>();
const values = defineModel<Record<string, unknown>>({ required: true });
const CONTROLS = {
  text: UiInput,
  secret: UiInput,
  longText: UiTextarea,
  number: UiNumber,
  checkbox: UiCheckbox,
  select: UiSelect,
};
</script>

<template>
  <component
    :is="CONTROLS[field.type] as object"
    v-for="field in fields"
    :key="field.key"
    :model-value="values[field.key] ?? field.default"
    :name="field.key"
    :label="field.label"
    :hint="field.hint ?? (field.type === 'secret' ? $t('setup.secretKept') : undefined)"
    v-bind="
      field.type === 'secret'
        ? { type: 'password', autocomplete: 'new-password' }
        : field.options && { options: field.options }
    "
    @update:model-value="values[field.key] = $event"
  />
</template>
