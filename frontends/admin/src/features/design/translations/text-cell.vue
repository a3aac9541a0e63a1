<script setup lang="ts">
import { UiTextarea } from '@canvass/ui';
import { ref, watch } from 'vue';

const props = defineProps<{
  label: string;
  text: string;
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

function commit() {
  error.value = props.check(typed.value);
  if (!error.value) emit('commit', typed.value);
}
</script>

<template>
  <UiTextarea
    v-model="typed"
    class="[&_textarea]:field-sizing-content"
    hide-label
    dir="auto"
    :rows="Math.min(6, Math.ceil(typed.length / 60)) || 1"
    :label
    :error
    @change="commit"
  />
</template>
