<script setup lang="ts">
import { computed } from 'vue';
import type { FieldProps } from './form-context';
import UiField from './ui-field.vue';
import { useControlAttrs } from './use-control-attrs';

defineOptions({ inheritAttrs: false });
defineProps<FieldProps>();
const attrs = useControlAttrs();
/** Undefined while the field is empty. */
const model = defineModel<number | null>();
const typed = computed<number | string>({
  get: () => model.value ?? '',
  set: (value) => (model.value = typeof value === 'number' ? value : undefined),
});
</script>

<template>
  <UiField v-slot="{ control }" :label :name :hint :error :hide-label :class="$attrs.class">
    <input v-model="typed" type="number" step="any" v-bind="{ ...control, ...attrs() }" class="control tabular-nums" />
  </UiField>
</template>
