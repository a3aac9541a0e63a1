<script setup lang="ts">
import { confirm } from '@canvass/ui';
import { useEventListener } from '@vueuse/core';
import { provide, toRef, watch } from 'vue';
import { useI18n } from 'vue-i18n';
import { onBeforeRouteLeave, onBeforeRouteUpdate } from 'vue-router';
import { createDraft, draftKey } from './draft';
import DraftProblems from './draft-problems.vue';
import { wordFormatErrors } from './format-messages';
import PipeSuggestions from './pipe-suggestions.vue';
import type { Stored } from './saver';

const props = defineProps<{ initial: Stored; route: string; editable: boolean; published?: Map<string, string[]> }>();
const emit = defineEmits<{ saved: [] }>();
const { t } = useI18n();
wordFormatErrors();
const draft = createDraft(props.initial, {
  route: props.route,
  editable: props.editable,
  published: toRef(props, 'published'),
});
provide(draftKey, draft);
watch(draft.stored, () => emit('saved'));

const mayLeave = async () =>
  (await draft.flush()) ||
  confirm({ title: t('draft.leaveTitle'), message: t('draft.leaveMessage'), action: t('draft.leave'), always: true });
onBeforeRouteLeave(mayLeave);
onBeforeRouteUpdate((to) => (to.path.includes(props.route) ? true : mayLeave()));

useEventListener('keydown', (event) => {
  const key = event.key?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y') || !props.editable) return;
  // A text field has an undo of its own.
  if (
    (event.target as HTMLElement).closest(
      'input:not([type=checkbox], [type=radio]), textarea, [contenteditable], [role=dialog]',
    )
  )
    return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) draft.redo();
  else draft.undo();
});
</script>

<template>
  <slot />
  <DraftProblems />
  <PipeSuggestions />
</template>
