<script setup lang="ts">
import { askName, UiButton } from '@canvass/ui';
import { Pencil } from '@lucide/vue';
import { useI18n } from 'vue-i18n';
import DraftControls from '../design/draft/draft-controls.vue';
import { useDraft } from '../design/draft/draft';

const { survey, editable } = useDraft();
const { t } = useI18n();
const rename = () =>
  askName({ title: t('ui.rename'), name: survey.value.name, action: (name) => (survey.value.name = name) });
</script>

<template>
  <div class="flex items-center gap-2">
    <h1 class="text-2xl font-semibold tracking-tight">{{ survey.name }}</h1>
    <UiButton v-if="editable" variant="ghost" :icon="Pencil" :label="$t('ui.rename')" @click="rename" />
    <div class="ms-auto flex shrink-0 items-center gap-2"><DraftControls /></div>
  </div>
</template>
