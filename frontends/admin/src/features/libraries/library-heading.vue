<script setup lang="ts">
import { UiButton, UiFormDialog, UiInput } from '@canvass/ui';
import { Pencil } from '@lucide/vue';
import { ref } from 'vue';
import DraftControls from '../design/draft/draft-controls.vue';
import { useDraft } from '../design/draft/draft';

const { survey, editable } = useDraft();
const name = ref<string>();
</script>

<template>
  <div class="flex items-center gap-2">
    <h1 class="text-2xl font-semibold tracking-tight">{{ survey.name }}</h1>
    <UiButton v-if="editable" variant="ghost" :icon="Pencil" :label="$t('ui.rename')" @click="name = survey.name" />
    <div class="ms-auto flex items-center gap-2"><DraftControls /></div>
    <UiFormDialog
      v-if="name !== undefined"
      open
      size="sm"
      :title="$t('ui.rename')"
      :action="() => (survey.name = name!)"
      @update:open="name = undefined"
    >
      <UiInput v-model="name" :label="$t('ui.name')" required maxlength="255" />
    </UiFormDialog>
  </div>
</template>
