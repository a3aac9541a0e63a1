<script setup lang="ts">
import type { Settings } from '@canvass/survey';
import { UiCard, UiDateTime, UiInput, UiRadios, useOptions, viewer } from '@canvass/ui';

defineProps<{ poll: boolean }>();
const settings = defineModel<Settings>({ required: true });
const options = useOptions();

function setDate(key: 'startsAt' | 'stopsAt', instant?: string | null) {
  Object.assign(settings.value, { [key]: instant ?? undefined, timeZone: viewer.timeZone });
}
</script>

<template>
  <UiCard :title="$t('settings.who')">
    <template v-if="!poll"
      ><UiRadios
        v-model="settings.access"
        :label="$t('settings.access')"
        :options="options('settings.accesses', ['open', 'password', 'invitation'])" />
      <UiInput
        v-if="settings.access === 'password'"
        v-model="settings.password"
        name="password"
        autocomplete="off"
        :label="$t('settings.password')" />
      <UiRadios
        v-model="settings.anonymity"
        :label="$t('settings.anonymity')"
        :options="options('settings.anonymities', ['none', 'partial', 'full'])"
    /></template>
    <div class="field-grid">
      <UiDateTime
        :model-value="settings.startsAt"
        name="startsAt"
        :label="$t('settings.startsAt')"
        @update:model-value="setDate('startsAt', $event)"
      /><UiDateTime
        :model-value="settings.stopsAt"
        name="stopsAt"
        :label="$t('settings.stopsAt')"
        @update:model-value="setDate('stopsAt', $event)"
      /></div
  ></UiCard>
</template>
