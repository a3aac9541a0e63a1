<script setup lang="ts">
import { UiCheckbox, UiInput, UiNumber, UiSelect, useOptions } from '@canvass/ui';
import type { SystemSettings } from './use-settings';

defineProps<{ name: string; label: string }>();
const server = defineModel<SystemSettings['mainMailServer']>({ required: true });
const options = useOptions();
const SECURITY = ['starttls', 'tls', 'none'] as const;
</script>

<template>
  <fieldset class="flex flex-col gap-4" :aria-label="label">
    <UiCheckbox
      :model-value="Boolean(server)"
      :label
      @update:model-value="server = $event ? { host: '', port: 587, security: 'starttls', user: '' } : null"
    />
    <div v-if="server" class="grid gap-4 ps-7 sm:grid-cols-3">
      <UiInput v-model="server.host" :name="`${name}.host`" :label="$t('setup.host')" required />
      <UiNumber v-model="server.port" :name="`${name}.port`" :label="$t('setup.port')" min="1" max="65535" required />
      <UiSelect
        v-model="server.security"
        :label="$t('setup.security.label')"
        :options="options('setup.security', SECURITY)"
      />
      <UiInput v-model="server.user" :name="`${name}.user`" :label="$t('setup.user')" autocomplete="off" />
      <UiInput
        v-model="server.password"
        type="password"
        autocomplete="new-password"
        :label="$t('signIn.password')"
        :hint="$t('setup.secretKept')"
      />
    </div>
  </fieldset>
</template>
