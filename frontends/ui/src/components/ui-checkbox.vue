<script setup lang="ts">
import { useId } from 'vue';

defineProps<{ label: string; hint?: string; disabled?: boolean; hideLabel?: boolean }>();
const model = defineModel<boolean>();
const id = useId();
</script>

<template>
  <div class="flex items-start gap-2.5 py-0.5">
    <input
      :id
      v-model="model"
      type="checkbox"
      :disabled
      :aria-describedby="hint && `${id}-hint`"
      class="mt-0.5 size-4 shrink-0"
    />
    <div :class="{ 'sr-only': hideLabel }">
      <label :for="id">{{ label }}</label>
      <p v-if="hint" :id="`${id}-hint`" class="text-muted text-xs">{{ hint }}</p>
    </div>
  </div>
</template>
