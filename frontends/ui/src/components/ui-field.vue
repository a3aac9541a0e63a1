<script setup lang="ts">
import { computed, inject, useId, watchEffect } from 'vue';
import { formKey, type FieldProps } from './form-context';

const props = defineProps<FieldProps>();
const id = useId();
const form = inject(formKey, undefined);
const message = computed(() => props.error ?? (props.name && form?.errorAt(props.name)));

watchEffect((onCleanup) => {
  const path = props.name;
  if (!path) return;
  form?.shownPaths.add(path);
  onCleanup(() => form?.shownPaths.delete(path));
});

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
  <div class="flex min-w-0 flex-col gap-1.5">
    <label :for="id" class="font-medium" :class="{ 'sr-only': hideLabel }">{{ label }}</label>
    <slot :control />
    <p v-if="hint" :id="`${id}-hint`" class="text-muted text-xs">{{ hint }}</p>
    <p v-if="message" :id="`${id}-error`" class="text-danger text-xs font-medium">{{ message }}</p>
  </div>
</template>
