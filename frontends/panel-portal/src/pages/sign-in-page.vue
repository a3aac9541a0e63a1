<script setup lang="ts">
import { api, UiButton, UiCard, UiForm, UiInput } from '@canvass/ui';
import { reactive } from 'vue';
import { RouterLink, useRouter } from 'vue-router';
import { path, usePortal } from '../portal';
import FormNotice from './form-notice.vue';
import EmailField from './email-field.vue';

const router = useRouter();
const portal = usePortal();
const body = reactive({ password: '' });

async function signIn() {
  await api.post('/panels/{id}/sessions', { path, body: { ...body, email: portal.email } });
  await portal.load();
  await router.replace('/surveys');
}
</script>

<template>
  <FormNotice />
  <UiCard>
    <UiForm :action="signIn" :submit-label="$t('portal.view.sign-in')">
      <EmailField />
      <UiInput
        v-model="body.password"
        name="password"
        type="password"
        autocomplete="current-password"
        :label="$t('portal.password')"
        required
      />
      <template #buttons
        ><RouterLink to="/reset" class="link px-2 py-1">{{ $t('portal.forgot') }}</RouterLink></template
      >
    </UiForm>
  </UiCard>
  <UiCard :title="$t('portal.newHere')"
    ><UiButton to="/join" class="self-start">{{ $t('portal.view.join') }}</UiButton></UiCard
  >
</template>
