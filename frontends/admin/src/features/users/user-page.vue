<script setup lang="ts">
import {
  api,
  attempt,
  offerUndo,
  UiAlert,
  UiButton,
  UiCard,
  UiPage,
  UiState,
  useFormat,
  useLoad,
  usePaged,
} from '@canvass/ui';
import { KeyRound, UserRound } from '@lucide/vue';
import { ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { useRoute } from 'vue-router';
import { useCrumbs, useSession } from '@/shell';
import GrantTable from './grant-table.vue';
import GrantWizard from './grant-wizard.vue';
import type { Grant, Permission } from './types';
import UserForm from './user-form.vue';

const { t } = useI18n();
const format = useFormat();
const { id } = useRoute().params;
const isMe = useSession().user!.id === id;
const { data: user, error, reload } = useLoad(() => api.get('/users/{id}', { path: { id } }));
const grants = usePaged(() => api.get('/users/{id}/grants', { path: { id } }));
const granting = ref(false);
useCrumbs(() => [{ label: t('users.title'), to: '/users' }, { label: user.value?.login ?? '…' }]);

async function revoke({ type, id: resourceId }: Grant, permission: Permission) {
  await api.delete('/users/{id}/grants/{type}/{resourceId}', { path: { id, type, resourceId }, query: { permission } });
  const body = { userIds: [String(id)], type, resourceIds: [resourceId], permissions: [permission] };
  offerUndo(t('users.revoked'), () => attempt(() => api.post('/grants', { body }).then(grants.reload)));
  await grants.reload();
}
</script>

<template>
  <UiState v-if="!user" :error @retry="(reload(), grants.reload())" />
  <UiPage
    v-else
    :title="user.login"
    :icon="UserRound"
    :description="t('users.created', { date: format.date(user.createdAt) })"
    class="max-w-3xl"
  >
    <UiCard><UserForm :key="String(user.superuser)" :user @saved="reload" /></UiCard>
    <UiCard :title="t('users.permissions')" :flush="!user.superuser">
      <template v-if="!isMe && !user.superuser" #actions>
        <UiButton :icon="KeyRound" @click="granting = true">{{ t('users.grant') }}</UiButton>
      </template>
      <UiAlert v-if="user.superuser">{{ t('users.superuserHint') }}</UiAlert>
      <GrantTable v-else :list="grants" :revoke="isMe ? undefined : revoke" />
    </UiCard>
    <GrantWizard v-if="granting" :users="[user]" @close="granting = false" @granted="(grants.reload(), reload())" />
  </UiPage>
</template>
