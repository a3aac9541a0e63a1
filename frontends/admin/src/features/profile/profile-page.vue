<script setup lang="ts">
import { api, UiAlert, UiCard, UiPage, UiState, useFormat, useLoad, usePaged } from '@canvass/ui';
import { UserRound } from '@lucide/vue';
import GrantTable from '../users/grant-table.vue';
import ApiTokens from './api-tokens.vue';
import ProfileForm from './profile-form.vue';
import SignInSecurity from './sign-in-security.vue';

const format = useFormat();
const { data: me, error, reload } = useLoad(() => api.get('/me'));
const grants = usePaged(() => api.get('/me/grants'));
</script>

<template>
  <UiPage
    :title="$t('profile.title')"
    :icon="UserRound"
    :description="me && $t('profile.account', { login: me.login, date: format.date(me.createdAt) })"
    class="max-w-3xl"
  >
    <UiState v-if="!me" :error @retry="reload" />
    <template v-else>
      <ProfileForm :me @saved="reload" />
      <SignInSecurity :me @changed="reload" />
      <ApiTokens />
      <UiCard :title="$t('profile.permissions')" :description="$t('profile.permissionsHint')" :flush="!me.superuser">
        <UiAlert v-if="me.superuser">{{ $t('users.superuserHint') }}</UiAlert>
        <GrantTable v-else :list="grants" />
      </UiCard>
    </template>
  </UiPage>
</template>
