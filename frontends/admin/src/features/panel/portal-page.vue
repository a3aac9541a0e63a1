<script setup lang="ts">
import {
  api,
  attempt,
  fileForm,
  UiButton,
  UiCard,
  UiCopy,
  UiFile,
  UiForm,
  UiInput,
  UiSelect,
  UiTextarea,
  useFormat,
} from '@canvass/ui';
import { reactive, ref } from 'vue';
import { useI18n } from 'vue-i18n';
import type { Panel } from './types';

const { panel } = defineProps<{ panel: Panel }>();
const emit = defineEmits<{ changed: [Panel] }>();
const { t } = useI18n();
const format = useFormat();
const body = reactive({
  name: panel.name,
  language: panel.language,
  colour: panel.colour,
  consentText: panel.consentText,
});
const logo = ref<File>();

async function save() {
  if (logo.value) await api.put('/panel/logo', { body: fileForm(logo.value) });
  emit('changed', await api.patch('/panel', { body }));
}
const removeLogo = async () => emit('changed', await api.patch('/panel', { body: { logo: null } }));

function formFor(action: string, fields: [name: string, type: string, label: string][], button: string) {
  const inputs = fields.map(
    ([name, type, label]) => `  <label>${t(label)} <input type="${type}" name="${name}" required></label>`,
  );
  return [
    `<form method="post" action="${panel.portalUrl}&amp;action=${action}">`,
    ...inputs,
    `  <button>${t(button)}</button>`,
    '</form>',
  ].join('\n');
}
const signInForm = () =>
  formFor(
    'loginPanelist',
    [
      ['login', 'email', 'profile.email'],
      ['password', 'password', 'signIn.password'],
    ],
    'signIn.title',
  );
const joinForm = () =>
  formFor(
    'newPanelist',
    [
      ['name', 'text', 'ui.name'],
      ['email', 'email', 'profile.email'],
      ['password', 'password', 'signIn.password'],
      ['confirmedPassword', 'password', 'signIn.repeat'],
    ],
    'panel.join',
  );
</script>

<template>
  <div class="grid items-start gap-5 lg:grid-cols-2">
    <UiCard :title="t('panel.look')">
      <UiForm :action="save" :guard="body" :success-message="t('ui.saved')">
        <UiInput v-model="body.name" name="name" :label="t('ui.name')" required />
        <div class="grid gap-4 sm:grid-cols-2">
          <UiSelect
            v-model="body.language"
            :label="t('profile.language')"
            :options="(['en', 'de'] as const).map((value) => ({ value, label: format.language(value) }))"
          />
          <UiInput v-model="body.colour" name="colour" type="color" class="h-9" :label="t('panel.colour')" />
        </div>
        <UiFile v-model="logo" name="file" accept="image/*" :label="t('panel.logo')" />
        <div v-if="panel.logo" class="flex items-center gap-3">
          <img :src="panel.logo" :alt="t('panel.logo')" class="max-h-12 rounded bg-white" />
          <UiButton size="sm" @click="attempt(removeLogo)">{{ t('ui.remove') }}</UiButton>
        </div>
        <UiTextarea
          v-model="body.consentText"
          name="consentText"
          rows="4"
          :label="t('panel.consentText')"
          :hint="t('panel.consentHint')"
          required
        />
      </UiForm>
    </UiCard>
    <UiCard :title="t('panel.onYourSite')">
      <UiCopy :label="t('panel.portalLink')" :value="panel.portalUrl" />
      <UiCopy :label="t('panel.joinLink')" :value="`${panel.portalUrl}&action=viewNewPanelist`" />
      <UiCopy :value="signInForm()" :label="t('panel.signInForm')" multiline />
      <UiCopy :value="joinForm()" :label="t('panel.joinForm')" multiline />
    </UiCard>
  </div>
</template>
