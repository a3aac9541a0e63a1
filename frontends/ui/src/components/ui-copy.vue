<script setup lang="ts">
import { Check, Copy } from '@lucide/vue';
import { useClipboard } from '@vueuse/core';
import UiButton from './ui-button.vue';
import UiField from './ui-field.vue';

defineProps<{ label: string; value: string; hint?: string; hideLabel?: boolean; multiline?: boolean }>();
// An installation without HTTPS has no Clipboard API.
const { copy, copied } = useClipboard({ legacy: true });
</script>

<template>
  <UiField v-slot="{ control }" :label :hint :hide-label>
    <div class="flex gap-2">
      <component
        :is="multiline ? 'textarea' : 'input'"
        :rows="multiline ? 5 : undefined"
        v-bind="control"
        readonly
        :value
        class="control bg-canvas border-line font-mono text-xs"
        @focus="($event.target as HTMLInputElement).select()"
      />
      <UiButton :icon="copied ? Check : Copy" aria-live="polite" @click="copy(value)">{{
        $t(copied ? 'ui.copied' : 'ui.copy')
      }}</UiButton>
      <slot />
    </div>
  </UiField>
</template>
