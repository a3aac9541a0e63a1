<script setup lang="ts">
import { CircleAlert, CircleCheck, LoaderCircle, X } from '@lucide/vue';
import { computed } from 'vue';
import { useI18n } from 'vue-i18n';
import { pendingWork } from '../api/activity';
import UiButton from '../components/ui-button.vue';
import UiDialog from '../components/ui-dialog.vue';
import { useErrorText } from '../composables/use-error-text';
import { dismiss, nameQuestion, prompts, toasts, type Words } from './feedback';
import NameDialog from './name-dialog.vue';

const { t } = useI18n();
const errorText = useErrorText();
const said = (words?: Words) => (typeof words === 'function' ? words(t) : words);
const prompt = computed(() => prompts[0]);
</script>

<template>
  <div v-if="pendingWork" class="activity-bar" />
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
      <LoaderCircle v-else-if="toast.working" class="text-muted size-4 shrink-0 motion-safe:animate-spin" />
      <CircleCheck v-else class="text-success size-4 shrink-0" />
      <span>{{ toast.error ? errorText(toast.error) : said(toast.message) }}</span>
      <UiButton
        v-if="toast.action"
        class="pointer-events-auto"
        size="sm"
        @click="(dismiss(toast.id), toast.action.run())"
        >{{ said(toast.action.label) }}</UiButton
      >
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
  <NameDialog v-if="nameQuestion" />
  <UiDialog
    v-if="prompt"
    open
    :title="said(prompt.title)!"
    :description="prompt.message"
    size="sm"
    @update:open="prompt.answer(false)"
  >
    <template #footer>
      <UiButton v-if="prompt.cancellable" @click="prompt.answer(false)">{{ $t('ui.cancel') }}</UiButton>
      <UiButton :variant="prompt.danger ? 'danger' : 'primary'" @click="prompt.answer(true)">
        {{ said(prompt.action) ?? $t('ui.ok') }}
      </UiButton>
    </template>
  </UiDialog>
</template>
