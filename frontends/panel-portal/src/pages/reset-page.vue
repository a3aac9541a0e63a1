<script setup lang="ts">
import { api, UiCard, UiForm, UiInput } from '@canvass/ui';
import { computed, ref } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { linkHeld, path, usePortal } from '../portal';
import EmailField from './email-field.vue';
import FormNotice from './form-notice.vue';

const route = useRoute();
const token = computed(() => route.hash.slice(1));
const router = useRouter();
const portal = usePortal();
const password = ref('');

async function ask() {
  await api.post('/panels/{id}/password-resets', { path, body: { email: portal.email } });
  await router.push('/sign-in?notice=mailed');
}

async function choose() {
  const body = { token: token.value, password: password.value };
  if (!(await linkHeld(api.post('/panels/{id}/password-resets/confirm', { path, body }))))
    return router.replace('/reset?notice=stale-link');
  await portal.load();
  await router.replace('/surveys');
}
</script>

<template>
  <FormNotice />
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
