<script setup lang="ts">
import { api, UiCard, UiForm, UiInput } from '@canvass/ui';
import { reactive } from 'vue';
import { RouterLink } from 'vue-router';
import { path, usePortal } from '../portal';
import FormNotice from './form-notice.vue';
import EmailField from './email-field.vue';

const portal = usePortal();
const body = reactive({ name: '', password: '' });
const register = () => api.post('/panels/{id}/registrations', { path, body: { ...body, email: portal.email } });
</script>

<template>
  <FormNotice />
  <UiCard v-if="$route.query.notice !== 'mailed'">
    <UiForm :action="register" :submit-label="$t('portal.register')" @done="$router.push('/join?notice=mailed')">
      <UiInput v-model="body.name" name="name" autocomplete="name" :label="$t('ui.name')" required />
      <EmailField />
      <UiInput
        v-model="body.password"
        name="password"
        type="password"
        autocomplete="new-password"
        :label="$t('portal.password')"
        :hint="$t('portal.passwordHint')"
        required
      />
      <template #buttons
        ><RouterLink to="/sign-in" class="link px-2 py-1">{{ $t('portal.member') }}</RouterLink></template
      >
    </UiForm>
  </UiCard>
  <p v-else-if="portal.email" class="text-muted wrap-anywhere">
    {{ $t('portal.mailedTo', { email: portal.email }) }}
    <RouterLink to="/join" class="link">{{ $t('portal.wrongAddress') }}</RouterLink>
  </p>
</template>
