<script setup lang="ts">
import type { Settings } from '@canvass/survey';
import { UiCard, UiCheckbox, UiInput } from '@canvass/ui';

const settings = defineModel<Settings>({ required: true });
</script>

<template>
  <UiCard :title="$t('settings.answering')">
    <UiCheckbox v-model="settings.backButton" :label="$t('settings.backButton')" />
    <UiCheckbox
      v-model="settings.saveAndReturn"
      :label="$t('settings.saveAndReturn')"
      :hint="$t('settings.saveAndReturnHint')" />
    <UiCheckbox
      v-model="settings.clientValidation"
      :label="$t('settings.clientValidation')"
      :hint="$t('settings.clientValidationHint')" />
    <div class="field-grid">
      <UiInput
        v-model="settings.fromName"
        name="fromName"
        :label="$t('settings.fromName')"
        :placeholder="$t('ui.default')"
      /><UiInput
        v-model="settings.fromEmail"
        name="fromEmail"
        type="email"
        :label="$t('settings.fromEmail')"
        :placeholder="$t('ui.default')"
      /></div
  ></UiCard>
</template>
