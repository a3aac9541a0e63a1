<script setup lang="ts">
import { formKey } from '@canvass/ui';
import { inject, provide } from 'vue';
import { useDraft } from './draft';

/** Holds fields whose names continue `path`, and shows each what is wrong with it. Read-only for a reader. */
const props = defineProps<{ path?: string }>();
const { errors, findings, editable } = useDraft();
const outer = inject(formKey, undefined);

function errorAt(name: string) {
  const path = props.path ? `${props.path}.${name}` : name;
  if (outer) return outer.errorAt(path);
  const designErrors = path.startsWith('sections') ? [] : findings.value.filter(({ severity }) => severity === 'error');
  return [...errors.value, ...designErrors].find((error) => error.path === path)?.message;
}
provide(formKey, { shownPaths: new Set<string>(), errorAt });
</script>

<template>
  <fieldset :disabled="!editable" role="none" class="flex min-w-0 flex-col gap-4"><slot /></fieldset>
</template>
