<script setup lang="ts" generic="Value">
import { useId } from 'vue';
import type { Option } from './form-context';

defineProps<{ label: string; options: readonly Option<Value>[]; inline?: boolean; hideLabel?: boolean }>();
const model = defineModel<Value>();
const id = useId();
</script>

<template>
  <fieldset class="min-w-0">
    <legend class="mb-1.5 font-medium" :class="{ 'sr-only': hideLabel }">{{ label }}</legend>
    <div class="flex gap-x-5 gap-y-1.5" :class="inline ? 'flex-wrap' : 'flex-col'">
      <div v-for="(option, index) in options" :key="index" class="flex items-start gap-2.5 py-0.5">
        <input
          :id="`${id}-${index}`"
          v-model="model"
          type="radio"
          :name="id"
          :value="option.value"
          :disabled="option.disabled"
          :aria-describedby="option.hint && `${id}-${index}-hint`"
          class="mt-0.5 size-4 shrink-0"
        />
        <div>
          <label :for="`${id}-${index}`">{{ option.label }}</label>
          <p v-if="option.hint" :id="`${id}-${index}-hint`" class="text-muted text-xs">{{ option.hint }}</p>
        </div>
      </div>
    </div>
  </fieldset>
</template>
