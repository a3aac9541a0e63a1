<script setup lang="ts">
import type { FieldProps } from './form-context';
import UiField from './ui-field.vue';
import { useControlAttrs } from './use-control-attrs';

defineOptions({ inheritAttrs: false });
defineProps<FieldProps>();
const attrs = useControlAttrs();
const model = defineModel<File>();

function choose(event: Event) {
  model.value = (event.target as HTMLInputElement).files?.[0];
}
</script>

<template>
  <UiField v-slot="{ control }" :label :name :hint :error :hide-label :class="$attrs.class">
    <input
      type="file"
      v-bind="{ ...control, ...attrs() }"
      class="border-edge text-muted file:bg-subtle file:text-ink hover:bg-canvas w-full cursor-pointer rounded-xl border border-dashed p-5 file:me-3 file:rounded-lg file:px-3 file:py-2 file:font-medium"
      @change="choose"
    />
  </UiField>
</template>
