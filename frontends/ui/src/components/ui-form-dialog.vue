<script setup lang="ts">
import UiButton from './ui-button.vue';
import UiDialog from './ui-dialog.vue';
import UiForm from './ui-form.vue';

defineProps<{
  title: string;
  description?: string;
  size?: 'sm' | 'md' | 'lg' | 'xl';
  /** Does the work. The dialog closes when it succeeds, and shows what it throws. */
  action: () => unknown;
  submitLabel?: string;
  successMessage?: string;
  danger?: boolean;
}>();
const open = defineModel<boolean>('open');
</script>

<template>
  <UiDialog v-model:open="open" :title :description :size>
    <UiForm :action :submit-label :success-message :danger align-end @done="open = false">
      <slot />
      <template #buttons
        ><UiButton @click="open = false">{{ $t('ui.cancel') }}</UiButton></template
      >
    </UiForm>
  </UiDialog>
</template>
