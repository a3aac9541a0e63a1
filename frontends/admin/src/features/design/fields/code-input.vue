<script setup lang="ts">
import { UiInput } from '@canvass/ui';
import { ref, watch } from 'vue';
import { useI18n } from 'vue-i18n';
import type { ZodType } from 'zod';

const props = defineProps<{
  code: string;
  label: string;
  schema: ZodType<string>;
  /** The codes in use beside it. Called only when the code changes. */
  taken: () => string[];
  /** Codes that have been published. */
  published?: string[];
  hint?: string;
  hideLabel?: boolean;
}>();
/** Fires when the author leaves the field, and only for a code that is valid and free. */
const emit = defineEmits<{ rename: [code: string] }>();
const { t } = useI18n();
const typed = ref(props.code);
const error = ref<string>();
watch(
  () => props.code,
  (code) => (typed.value = code),
);

function commit() {
  const code = typed.value.trim();
  const isTaken = code !== props.code && [...props.taken(), ...(props.published ?? [])].includes(code);
  error.value = isTaken ? t('fields.codeTaken') : props.schema.safeParse(code).error?.issues[0]?.message;
  if (!error.value && code !== props.code) emit('rename', code);
}
</script>

<template>
  <UiInput
    v-model="typed"
    :label
    :hide-label
    :error
    :hint="!hideLabel && published?.includes(code) ? $t('fields.codeFixed') : hint"
    :title="published?.includes(code) ? $t('fields.codeFixed') : label"
    :readonly="published?.includes(code)"
    class="[&_input]:font-mono [&_input]:text-xs [&_input:read-only]:bg-subtle [&_input:read-only]:border-line"
    spellcheck="false"
    @change="commit"
  />
</template>
