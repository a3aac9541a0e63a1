<script setup lang="ts">
import type { FieldProps } from './form-context';
import UiButton from './ui-button.vue';
import UiField from './ui-field.vue';

defineProps<FieldProps>();
/** #rrggbb, or undefined for the default. */
const model = defineModel<string>();
</script>

<template>
  <UiField v-slot="{ control }" :label :name :hint :error :hide-label>
    <div class="flex items-center gap-2">
      <input
        v-bind="control"
        type="color"
        :value="model ?? '#ffffff'"
        class="control h-9 w-12 shrink-0 cursor-pointer p-1"
        @input="model = ($event.target as HTMLInputElement).value"
      />
      <UiButton v-if="model" variant="ghost" size="sm" @click="model = undefined">{{ $t('ui.reset') }}</UiButton>
      <span v-else class="text-muted">{{ $t('ui.default') }}</span>
    </div>
  </UiField>
</template>
