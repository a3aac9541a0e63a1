<script setup lang="ts" generic="Value">
import type { FieldProps, Option } from './form-context';
import UiField from './ui-field.vue';
import { useControlAttrs } from './use-control-attrs';

defineOptions({ inheritAttrs: false });
defineProps<
  FieldProps & { options: readonly Option<Value>[]; /** Offers "no value" under this label. */ placeholder?: string }
>();
const attrs = useControlAttrs();
const model = defineModel<Value>();
</script>

<template>
  <UiField v-slot="{ control }" :label :name :hint :error :hide-label :class="$attrs.class">
    <select v-model="model" v-bind="{ ...control, ...attrs() }" class="control">
      <option v-if="placeholder !== undefined" :value="undefined">{{ placeholder }}</option>
      <option v-for="option in options" :key="String(option.value)" :value="option.value" :disabled="option.disabled">
        {{ option.label }}
      </option>
    </select>
  </UiField>
</template>
