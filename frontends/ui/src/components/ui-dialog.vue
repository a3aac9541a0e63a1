<script setup lang="ts">
import { X } from '@lucide/vue';
import { DialogContent, DialogDescription, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui';
import { ref, watch } from 'vue';
import UiButton from './ui-button.vue';

const WIDTHS = { sm: 'max-w-md', md: 'max-w-xl', lg: 'max-w-3xl', xl: 'max-w-6xl' };
const { size = 'md' } = defineProps<{ title: string; description?: string; size?: 'sm' | 'md' | 'lg' | 'xl' }>();
const open = defineModel<boolean>('open');

/** A stray click beside the dialog must not throw away what was entered in it. */
const isEdited = ref(false);
watch(open, () => (isEdited.value = false));
const noteEdit = ({ target }: Event) => (isEdited.value ||= (target as Element).closest('form') !== null);
</script>

<template>
  <DialogRoot v-model:open="open">
    <DialogPortal>
      <DialogOverlay
        class="fixed inset-0 z-40 grid items-start justify-items-center scroll-pb-20 overflow-y-auto bg-black/45 p-4 sm:pt-[8vh]"
      >
        <DialogContent
          class="card relative flex w-full min-w-0 flex-col gap-4 p-6 shadow-2xl outline-none"
          :class="WIDTHS[size]"
          v-bind="description ? {} : { 'aria-describedby': undefined }"
          @input="noteEdit"
          @interact-outside="isEdited && $event.preventDefault()"
        >
          <div class="pe-8">
            <DialogTitle class="text-lg font-semibold wrap-anywhere">{{ title }}</DialogTitle>
            <DialogDescription v-if="description" class="text-muted mt-1">{{ description }}</DialogDescription>
          </div>
          <slot />
          <div v-if="$slots.footer" class="dialog-buttons flex flex-wrap gap-2"><slot name="footer" /></div>
          <UiButton
            class="absolute end-4 top-5"
            variant="ghost"
            size="sm"
            :icon="X"
            :label="$t('ui.close')"
            @click="open = false"
          />
        </DialogContent>
      </DialogOverlay>
    </DialogPortal>
  </DialogRoot>
</template>
