<script setup lang="ts">
import { useId } from 'vue';
import type { OptionGroupProps } from './form-context';
import { useFieldError } from './use-field-error';

const props = defineProps<OptionGroupProps<unknown> & { type: 'radio' | 'checkbox' }>();
const model = defineModel<unknown>();
const id = useId();
const { message, listeners } = useFieldError(props);
</script>

<template>
  <fieldset class="min-w-0" :aria-describedby="message ? `${id}-error` : undefined" v-bind="listeners">
    <legend class="mb-1.5 font-medium" :class="{ 'sr-only': hideLabel }">{{ label }}</legend>
    <p v-if="message" :id="`${id}-error`" class="text-danger mb-1.5 text-xs font-medium">{{ message }}</p>
    <div
      :class="
        cards
          ? 'grid gap-2 sm:grid-cols-2 md:grid-cols-3'
          : ['flex gap-x-5 gap-y-1.5', inline ? 'flex-wrap' : 'flex-col']
      "
    >
      <div
        v-for="(option, index) in options"
        :key="index"
        class="flex items-start gap-2.5"
        :class="
          cards
            ? 'has-checked:border-accent has-checked:bg-accent-soft hover:border-edge relative rounded-xl border p-3'
            : 'py-0.5'
        "
      >
        <input
          :id="`${id}-${index}`"
          v-model="model"
          :type
          :name="id"
          :value="option.value"
          :disabled="option.disabled"
          :aria-invalid="message ? true : undefined"
          :aria-describedby="option.hint && `${id}-${index}-hint`"
          class="relative z-1 mt-0.5 size-4 shrink-0"
        />
        <div class="min-w-0 wrap-anywhere">
          <label
            :for="`${id}-${index}`"
            :class="{ 'cursor-pointer font-medium after:absolute after:inset-0': cards }"
            >{{ option.label }}</label
          >
          <p v-if="option.hint" :id="`${id}-${index}-hint`" class="text-muted text-xs">{{ option.hint }}</p>
        </div>
      </div>
    </div>
  </fieldset>
</template>
