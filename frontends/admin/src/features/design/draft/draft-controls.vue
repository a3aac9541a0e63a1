<script setup lang="ts">
import { UiBadge, UiButton } from '@canvass/ui';
import { Redo2, Undo2 } from '@lucide/vue';
import { useDraft } from './draft';

const { state, editable, canUndo, canRedo, undo, redo } = useDraft();
</script>

<template>
  <template v-if="editable">
    <span
      data-testid="save-state"
      class="text-xs"
      :class="state === 'saved' || state === 'saving' ? 'text-muted' : 'text-danger font-medium'"
      >{{ $t(`draft.state.${state}`) }}</span
    >
    <span class="flex">
      <UiButton variant="ghost" :icon="Undo2" :label="$t('draft.undo')" :disabled="!canUndo" @click="undo" />
      <UiButton variant="ghost" :icon="Redo2" :label="$t('draft.redo')" :disabled="!canRedo" @click="redo" />
    </span>
  </template>
  <UiBadge v-else>{{ $t('draft.readOnly') }}</UiBadge>
</template>
