<script setup lang="ts">
import {
  api,
  attempt,
  saveFile,
  UiBadge,
  UiButton,
  UiCard,
  UiCopy,
  UiDialog,
  UiFormDialog,
  UiInput,
} from '@canvass/ui';
import type { ApiResult } from '@canvass/ui';
import { ref } from 'vue';

const { me } = defineProps<{ me: ApiResult<'get', '/me'> }>();
const emit = defineEmits<{ changed: [] }>();
const confirming = ref(false);
const currentPassword = ref('');
const code = ref('');
const setup = ref<ApiResult<'post', '/me/totp'>>();
const recoveryCodes = ref<string[]>();

async function toggle() {
  const body = { currentPassword: currentPassword.value };
  if (me.twoFactor) await api.post('/me/totp/disable', { body });
  else setup.value = await api.post('/me/totp', { body });
  currentPassword.value = code.value = '';
  emit('changed');
}

async function finish() {
  recoveryCodes.value = (await api.post('/me/totp/confirm', { body: { code: code.value } })).recoveryCodes;
  emit('changed');
}

const saveCodes = () => saveFile(new Blob([recoveryCodes.value!.join('\n')]), 'canvass-recovery-codes.txt');

async function signOutEverywhere() {
  await api.delete('/sessions');
  location.assign(`${import.meta.env.BASE_URL}sign-in`);
}
</script>

<template>
  <UiCard :title="$t('profile.twoStep')" :description="$t('profile.twoStepHint')">
    <template #actions>
      <UiBadge :tone="me.twoFactor ? 'success' : 'neutral'">{{
        $t(me.twoFactor ? 'profile.on' : 'profile.off')
      }}</UiBadge>
    </template>
    <div class="flex flex-wrap gap-2">
      <UiButton @click="confirming = true">{{ $t(me.twoFactor ? 'profile.turnOff' : 'profile.turnOn') }}</UiButton>
      <UiButton @click="attempt(signOutEverywhere)">{{ $t('profile.signOutEverywhere') }}</UiButton>
    </div>
    <UiFormDialog
      v-model:open="confirming"
      :title="$t(me.twoFactor ? 'profile.turnOff' : 'profile.turnOn')"
      :action="toggle"
      :submit-label="$t('ui.next')"
    >
      <UiInput
        v-if="me.hasPassword"
        v-model="currentPassword"
        name="currentPassword"
        type="password"
        autocomplete="current-password"
        :label="$t('profile.currentPassword')"
        required
      />
    </UiFormDialog>
    <UiFormDialog
      :open="Boolean(setup)"
      :title="$t('profile.scan')"
      :action="finish"
      :submit-label="$t('profile.verify')"
      @update:open="setup = undefined"
    >
      <img :src="setup?.qrCode" :alt="$t('profile.qrCode')" class="size-48 self-center rounded-lg" />
      <UiCopy :label="$t('profile.secret')" :value="setup?.secret ?? ''" />
      <UiInput
        v-model="code"
        name="code"
        :label="$t('signIn.code')"
        autocomplete="one-time-code"
        inputmode="numeric"
        required
      />
    </UiFormDialog>
    <UiDialog
      :open="Boolean(recoveryCodes)"
      :title="$t('profile.recoveryCodes')"
      :description="$t('profile.recoveryHint')"
      @update:open="recoveryCodes = undefined"
    >
      <ul class="bg-subtle grid grid-cols-2 gap-2 rounded-lg p-4 font-mono">
        <li v-for="each in recoveryCodes" :key="each">{{ each }}</li>
      </ul>
      <template #footer>
        <UiButton @click="saveCodes">{{ $t('ui.download') }}</UiButton>
        <UiButton variant="primary" @click="recoveryCodes = undefined">{{ $t('ui.ok') }}</UiButton>
      </template>
    </UiDialog>
  </UiCard>
</template>
