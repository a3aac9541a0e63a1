<script setup lang="ts">
import { api, UiCard, UiForm, UiInput } from '@canvass/ui';
import { ref } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { path, usePortal } from '../portal';
import EmailField from './email-field.vue';

const token = useRoute().hash.slice(1);
const router = useRouter();
const portal = usePortal();
const password = ref('');

async function ask() {
  await api.post('/panels/{id}/password-resets', { path, body: { email: portal.email } });
  await router.push('/sign-in?notice=mailed');
}

async function choose() {
  await api.post('/panels/{id}/password-resets/confirm', { path, body: { token, password: password.value } });
  await portal.load();
  await router.replace('/surveys');
}
</script>

<template>
  <UiCard>
    <UiForm v-if="token" :action="choose" :submit-label="$t('portal.agree')">
      <UiInput
        v-model="password"
        name="password"
        type="password"
        autocomplete="new-password"
        :label="$t('portal.newPassword')"
        :hint="$t('portal.passwordHint')"
        required
      />
      <p class="text-muted whitespace-pre-wrap">{{ portal.panel!.consentText }}</p>
    </UiForm>
    <UiForm v-else :action="ask" :submit-label="$t('portal.sendLink')">
      <EmailField />
    </UiForm>
  </UiCard>
</template>
