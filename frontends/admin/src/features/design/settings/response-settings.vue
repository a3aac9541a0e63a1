<script setup lang="ts">
import type { Settings } from '@canvass/survey';
import { UiCard, UiNumber, UiSelect, useOptions } from '@canvass/ui';

defineProps<{ poll: boolean }>();
const settings = defineModel<Settings>({ required: true });
const options = useOptions();
</script>

<template>
  <UiCard :title="$t('settings.responses')">
    <UiNumber
      v-model="settings.maxResponses"
      name="maxResponses"
      min="0"
      :label="$t('settings.maxResponses')"
      :hint="$t('settings.maxResponsesHint')" />
    <UiSelect
      v-model="settings.oncePer"
      :label="$t('settings.oncePer')"
      :placeholder="$t('settings.once.automatic')"
      :hint="$t('settings.oncePerHint')"
      :options="
        options(
          'settings.once',
          poll ? ['unlimited', 'cookie', 'address'] : ['unlimited', 'cookie', 'address', 'invitation'],
        )
      " />
    <template v-if="!poll"
      ><UiSelect
        v-if="settings.oncePer !== 'unlimited'"
        v-model="settings.onceCheck"
        :label="$t('settings.onceCheck')"
        :options="options('settings.checks', ['general', 'thorough'])" />
      <UiSelect
        v-model="settings.saveOn"
        :label="$t('settings.saveOn')"
        :options="options('settings.saves', ['page', 'completion'])"
    /></template>
    <div class="field-grid">
      <UiNumber
        v-model="settings.maxUploadKilobytes"
        name="maxUploadKilobytes"
        min="1"
        :label="$t('settings.maxUpload')"
      /><UiNumber
        v-model="settings.retentionDays"
        name="retentionDays"
        min="0"
        :label="$t('settings.retention')"
        :hint="$t('settings.retentionHint')"
      /></div
  ></UiCard>
</template>
