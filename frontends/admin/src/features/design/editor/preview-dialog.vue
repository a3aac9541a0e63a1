<script setup lang="ts">
import { UiDialog } from '@canvass/ui';
import { useDraft } from '../draft/draft';
import LivePreview from './live-preview.vue';

defineProps<{ question?: string; version?: number }>();
void useDraft().flush();
</script>

<template>
  <UiDialog
    open
    size="xl"
    :title="version ? $t('versions.numbered', { version }) : $t('ui.preview')"
    :description="$t('editor.previewHint')"
  >
    <LivePreview class="h-[68vh]" start-on="desktop" :question :version />
  </UiDialog>
</template>
