<script setup lang="ts">
import { UiTextarea } from '@canvass/ui';
import { ref, watch } from 'vue';

const props = defineProps<{ label: string; text: string; error?: string }>();
/** Fires on leaving the field with another text. */
defineEmits<{ commit: [text: string] }>();
const typed = ref(props.text);
watch(
  () => props.text,
  (text) => (typed.value = text),
);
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
    @change="$emit('commit', typed)"
  />
</template>
