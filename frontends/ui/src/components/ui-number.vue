<script setup lang="ts">
import type { FieldProps } from './form-context';
import UiField from './ui-field.vue';
import { useControlAttrs } from './use-control-attrs';

defineOptions({ inheritAttrs: false });
defineProps<FieldProps>();
const attrs = useControlAttrs();
const model = defineModel<number | null>();

function read(event: Event) {
  const { valueAsNumber } = event.target as HTMLInputElement;
  model.value = Number.isNaN(valueAsNumber) ? undefined : valueAsNumber;
}
</script>

<template>
  <UiField v-slot="{ control }" :label :name :hint :error :hide-label :class="$attrs.class">
    <input
      type="number"
      step="any"
      :value="model"
      v-bind="{ ...control, ...attrs() }"
      class="control tabular-nums"
      @input="read"
    />
  </UiField>
</template>
