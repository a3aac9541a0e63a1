<script setup lang="ts">
import { UiButton, UiFormDialog, UiRichText, UiTextarea } from '@canvass/ui';
import { Type } from '@lucide/vue';
import { ref, watch } from 'vue';

const props = defineProps<{
  label: string;
  text: string;
  /** The original, if it is HTML. */
  richOriginal?: string;
  disabled?: boolean;
  /** Says what is wrong with a text, if anything. */ check: (text: string) => string | undefined;
}>();
/** Fires on leaving the field with another text that passes the check. */
const emit = defineEmits<{ commit: [text: string] }>();
const typed = ref(props.text);
const error = ref(props.check(props.text));
watch(
  () => props.text,
  (text) => (typed.value = text),
);
// An error goes while it is being corrected. On leaving the field, that would move the page under a click.
watch(typed, (text) => (error.value &&= props.check(text)));

const formatted = ref<string>();

function commitFormatted() {
  const text = formatted.value ?? '';
  const fault = props.check(text);
  if (fault) throw new Error(fault);
  emit('commit', text);
}

function commit() {
  error.value = props.check(typed.value);
  if (!error.value) emit('commit', typed.value);
}
</script>

<template>
  <div class="flex min-w-0 items-start gap-1">
    <UiTextarea
      v-model="typed"
      class="flex-1 [&_textarea]:field-sizing-content [&_textarea]:max-h-72"
      hide-label
      dir="auto"
      :rows="Math.min(6, Math.ceil(typed.length / 60)) || 1"
      :label
      :error
      :disabled
      @change="commit"
    />
    <UiButton
      v-if="!disabled && /<[a-z]|&\w+;/i.test(richOriginal ?? '')"
      variant="ghost"
      :icon="Type"
      :label="`${$t('translations.formatted')}: ${label}`"
      @click="formatted = typed || richOriginal"
    />
    <UiFormDialog
      v-if="formatted !== undefined"
      open
      size="lg"
      :title="label"
      :submit-label="$t('ui.apply')"
      :action="commitFormatted"
      @update:open="formatted = undefined"
    >
      <UiRichText
        :model-value="formatted"
        :label="$t('translations.formatted')"
        @update:model-value="formatted = $event ?? ''"
      />
    </UiFormDialog>
  </div>
</template>
