<script setup lang="ts">
import {
  api,
  UiCard,
  UiCheckbox,
  UiCopy,
  UiForm,
  UiInput,
  UiNumber,
  UiRadios,
  UiSelect,
  UiState,
  useFormat,
  useLoad,
} from '@canvass/ui';
import { languages } from '@/i18n/i18n';
import { useSettings } from './use-settings';

const format = useFormat();
const { settings, error, reload, save } = useSettings([
  'defaultLanguage',
  'baseUrl',
  'cacheMegabytes',
  'hideForbidden',
  'showErrorsToRespondents',
  'errorMailAddress',
  'errorMailIntervalMinutes',
  'provider',
]);
const { data: system } = useLoad(() => api.get('/system'));
const newProvider = () => ({ label: '', issuer: '', clientId: '', createUsers: false, trustEmail: false });
</script>

<template>
  <UiState v-if="!settings" :error @retry="reload" />
  <UiForm v-else :action="save" :guard="settings" :success-message="$t('ui.saved')" class="max-w-3xl">
    <UiCard :title="$t('setup.general')">
      <UiInput
        v-model="settings.baseUrl"
        name="baseUrl"
        type="url"
        :label="$t('setup.baseUrl')"
        :hint="$t(system?.baseUrlFixed ? 'setup.baseUrlFixed' : 'setup.baseUrlHint')"
        :placeholder="system?.baseUrl"
        :disabled="system?.baseUrlFixed"
      />
      <div class="grid gap-4 sm:grid-cols-2">
        <UiSelect
          v-model="settings.defaultLanguage"
          :label="$t('setup.defaultLanguage')"
          :options="languages.map((value) => ({ value, label: format.language(value) }))"
        />
        <UiNumber v-model="settings.cacheMegabytes" name="cacheMegabytes" :label="$t('setup.cache')" min="1" required />
      </div>
      <UiRadios
        :model-value="settings.hideForbidden ? 'hide' : 'name'"
        :label="$t('setup.forbidden')"
        :options="[
          { value: 'hide', label: $t('setup.forbiddenHide') },
          { value: 'name', label: $t('setup.forbiddenName') },
        ]"
        inline
        @update:model-value="settings.hideForbidden = $event === 'hide'"
      />
    </UiCard>
    <UiCard :title="$t('setup.errors')">
      <UiCheckbox
        v-model="settings.showErrorsToRespondents"
        :label="$t('setup.showErrors')"
        :hint="$t('setup.showErrorsHint')"
      />
      <div class="grid gap-4 sm:grid-cols-2">
        <UiInput
          v-model="settings.errorMailAddress"
          name="errorMailAddress"
          type="email"
          :label="$t('setup.errorMail')"
        />
        <UiNumber
          v-model="settings.errorMailIntervalMinutes"
          name="errorMailIntervalMinutes"
          :label="$t('setup.errorInterval')"
          min="1"
          required
        />
      </div>
    </UiCard>
    <UiCard title="OpenID Connect">
      <UiCheckbox
        :model-value="Boolean(settings.provider)"
        :label="$t('setup.useProvider')"
        @update:model-value="settings.provider = $event ? newProvider() : null"
      />
      <template v-if="settings.provider">
        <div class="grid gap-4 sm:grid-cols-2">
          <UiInput
            v-model="settings.provider.label"
            name="provider.label"
            :label="$t('setup.providerLabel')"
            required
          />
          <UiInput
            v-model="settings.provider.issuer"
            name="provider.issuer"
            type="url"
            :label="$t('setup.issuer')"
            required
          />
          <UiInput
            v-model="settings.provider.clientId"
            name="provider.clientId"
            :label="$t('setup.clientId')"
            required
          />
          <UiInput
            v-model="settings.provider.clientSecret"
            type="password"
            autocomplete="new-password"
            :label="$t('setup.clientSecret')"
            :hint="$t('setup.secretKept')"
          />
        </div>
        <UiCopy v-if="system" :label="$t('setup.callback')" :value="system.providerCallbackUrl" />
        <UiCheckbox v-model="settings.provider.createUsers" :label="$t('setup.createUsers')" />
        <UiCheckbox
          v-model="settings.provider.trustEmail"
          :label="$t('setup.trustEmail')"
          :hint="$t('setup.trustEmailHint')"
        />
      </template>
    </UiCard>
  </UiForm>
</template>
