<script setup lang="ts">
import { api, toApiError, UiAlert, UiButton, UiForm, UiInput, useLoad } from '@canvass/ui';
import { reactive, ref } from 'vue';
import { RouterLink, useRoute, useRouter } from 'vue-router';
import { setLanguage } from '@/i18n/i18n';
import { useSession } from '@/shell';
import EntranceCard from './entrance-card.vue';

const { query } = useRoute();
const router = useRouter();
const session = useSession();
const credentials = reactive({ login: '', password: '', code: '' });
const needsCode = ref(false);

const { data: options } = useLoad(async () => {
  const offered = await api.get('/sign-in-options');
  await setLanguage(offered.language);
  return offered;
});

async function signIn() {
  try {
    await api.post('/sessions', { body: { ...credentials, code: credentials.code || undefined } });
  } catch (error) {
    if (toApiError(error).problem.code !== 'second-factor-required') throw error;
    needsCode.value = true;
    return;
  }
  await session.load();
  await router.replace(typeof query.next === 'string' && query.next.startsWith('/') ? query.next : '/');
}
</script>

<template>
  <EntranceCard :title="$t('signIn.title')">
    <UiAlert v-if="query.failure" tone="danger">
      {{ $t(query.failure === 'no-account' ? 'signIn.noAccount' : 'signIn.providerFailed') }}
    </UiAlert>
    <UiForm v-slot="{ busy }" :action="signIn" bare>
      <UiInput
        v-model="credentials.login"
        name="login"
        :label="$t('signIn.login')"
        autocomplete="username"
        autocapitalize="none"
        required
        autofocus
      />
      <UiInput
        v-model="credentials.password"
        name="password"
        type="password"
        :label="$t('signIn.password')"
        autocomplete="current-password"
        required
      />
      <UiInput
        v-if="needsCode"
        v-model="credentials.code"
        name="code"
        :label="$t('signIn.code')"
        :hint="$t('signIn.codeHint')"
        autocomplete="one-time-code"
        required
        @vue:mounted="$event.el?.querySelector('input')?.focus()"
      />
      <UiButton type="submit" variant="primary" :busy>{{ $t('signIn.title') }}</UiButton>
    </UiForm>
    <UiButton v-if="options?.provider" href="/oidc/start">{{ $t('signIn.with', { name: options.provider }) }}</UiButton>
    <RouterLink to="/reset-password" class="link self-center py-1">{{ $t('signIn.forgot') }}</RouterLink>
  </EntranceCard>
</template>
