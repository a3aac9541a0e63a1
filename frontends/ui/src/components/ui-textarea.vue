<script setup lang="ts">
import type { FieldProps } from './form-context';
import UiField from './ui-field.vue';
import { useControlAttrs } from './use-control-attrs';

defineOptions({ inheritAttrs: false });
defineProps<FieldProps & { code?: boolean }>();
const attrs = useControlAttrs();
const model = defineModel<string | null>();
</script>

<template>
  <UiField v-slot="{ control }" :label :name :hint :error :hide-label :class="$attrs.class">
    <textarea
      v-model="model"
      rows="4"
      v-bind="{ ...control, ...attrs() }"
      class="control"
      :class="{ 'font-mono text-xs': code }"
    />
  </UiField>
</template>
