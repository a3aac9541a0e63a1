<script setup lang="ts">
import { CircleAlert, CircleCheck, X } from '@lucide/vue';
import { computed } from 'vue';
import UiButton from '../components/ui-button.vue';
import UiDialog from '../components/ui-dialog.vue';
import { useErrorText } from '../composables/use-error-text';
import { dismiss, prompts, toasts } from './feedback';

const errorText = useErrorText();
const prompt = computed(() => prompts[0]);
</script>

<template>
  <div
    class="pointer-events-none fixed inset-x-4 bottom-4 z-60 flex flex-col items-center gap-2"
    role="status"
    aria-live="polite"
  >
    <div
      v-for="toast in toasts"
      :key="toast.id"
      class="card flex max-w-lg items-center gap-2.5 py-1.5 ps-3.5 pe-1.5 shadow-lg"
    >
      <CircleAlert v-if="toast.error" class="text-danger size-4 shrink-0" />
      <CircleCheck v-else class="text-success size-4 shrink-0" />
      <span>{{ toast.error ? errorText(toast.error) : toast.message }}</span>
      <UiButton
        class="pointer-events-auto"
        variant="ghost"
        size="sm"
        :icon="X"
        :label="$t('ui.dismiss')"
        @click="dismiss(toast.id)"
      />
    </div>
  </div>
  <UiDialog
    v-if="prompt"
    open
    :title="prompt.title"
    :description="prompt.message"
    size="sm"
    @update:open="prompt.answer(false)"
  >
    <template #footer>
      <UiButton v-if="prompt.cancellable" @click="prompt.answer(false)">{{ $t('ui.cancel') }}</UiButton>
      <UiButton :variant="prompt.danger ? 'danger' : 'primary'" @click="prompt.answer(true)">
        {{ prompt.action ?? $t('ui.ok') }}
      </UiButton>
    </template>
  </UiDialog>
</template>
