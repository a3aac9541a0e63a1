<script setup lang="ts">
import { toApiError } from '../api/api-error';
import { useErrorText } from '../composables/use-error-text';
import UiAlert from './ui-alert.vue';
import UiButton from './ui-button.vue';

/** Stands in for content that is not there yet: a placeholder, or the error with a way to try again. */
defineProps<{ error?: unknown }>();
defineEmits<{ retry: [] }>();
const errorText = useErrorText();
</script>

<template>
  <UiAlert v-if="error" tone="danger">
    {{ errorText(error) }}
    <template v-if="![403, 404].includes(toApiError(error).status)" #actions
      ><UiButton size="sm" @click="$emit('retry')">{{ $t('ui.retry') }}</UiButton></template
    >
  </UiAlert>
  <div v-else class="flex flex-col gap-3 py-2 motion-safe:animate-pulse" aria-busy="true">
    <span class="sr-only">{{ $t('ui.loading') }}</span>
    <div v-for="width in ['w-1/3', 'w-full', 'w-4/5']" :key="width" class="bg-line h-4 rounded" :class="width" />
  </div>
</template>
