<script setup lang="ts">
import { computed, useId } from 'vue';
import { type FieldProps } from './form-context';
import { useFieldError } from './use-field-error';

const props = defineProps<FieldProps>();
const id = useId();
const { message, listeners } = useFieldError(props);

/** Bind these to the control, which ties the label, the hint and the error to it. */
const control = computed(() => ({
  id,
  name: props.name,
  'aria-invalid': message.value ? true : undefined,
  'aria-describedby':
    [props.hint && `${id}-hint`, message.value && `${id}-error`].filter(Boolean).join(' ') || undefined,
}));
</script>

<template>
  <div class="flex min-w-0 flex-col gap-1.5" v-bind="listeners">
    <label :for="id" class="font-medium" :class="{ 'sr-only': hideLabel }">{{ label }}</label>
    <slot :control />
    <p v-if="hint" :id="`${id}-hint`" class="text-muted text-xs">{{ hint }}</p>
    <p v-if="message" :id="`${id}-error`" class="text-danger text-xs font-medium">{{ message }}</p>
  </div>
</template>
