<script setup lang="ts">
import type { Settings } from '@canvass/survey';
import { UiCard, UiCheckbox, UiInput } from '@canvass/ui';

defineProps<{ poll: boolean }>();
const settings = defineModel<Settings>({ required: true });
</script>

<template>
  <UiCard :title="$t('settings.links')">
    <UiInput
      v-model="settings.customId"
      name="customId"
      :label="$t('settings.customId')"
      :hint="$t('settings.customIdHint')" />
    <template v-if="!poll"
      ><UiInput
        v-model="settings.redirect"
        name="redirect"
        placeholder="https://"
        :label="$t('settings.redirect')"
        :hint="$t('settings.redirectHint')" /><UiInput
        v-model="settings.screenOutRedirect"
        name="screenOutRedirect"
        placeholder="https://"
        :label="$t('settings.screenOutRedirect')"
    /></template>
    <UiCheckbox
      v-model="settings.saveUrlParameters"
      :label="$t('settings.saveUrlParameters')"
      :hint="$t('settings.saveUrlParametersHint')"
  /></UiCard>
</template>
