<script setup lang="ts">
import { api, UiButton, UiCheckboxes, UiFormDialog, UiPage, UiSearch, UiState, useLoad } from '@canvass/ui';
import { UserPlus, UsersRound } from '@lucide/vue';
import { ref, useTemplateRef } from 'vue';
import { useI18n } from 'vue-i18n';
import { useRoute } from 'vue-router';
import { useCrumbs } from '@/shell';
import UserList from './user-list.vue';

const { t } = useI18n();
const id = String(useRoute().params.id);
const members = useTemplateRef('members');
const { data: group, error, reload } = useLoad(() => api.get('/groups/{id}', { path: { id } }));
const adding = ref(false);
const search = ref('');
const userIds = ref<string[]>([]);
useCrumbs(() => [
  { label: t('users.title'), to: '/users' },
  { label: t('users.groups'), to: '/users/groups' },
  { label: group.value?.name ?? '…' },
]);

async function findOthers() {
  const { items } = await api.get('/users', { query: { search: search.value } });
  return items
    .filter(({ groupIds }) => !groupIds.includes(id))
    .map((user) => ({ value: user.id, label: user.login, hint: user.name }));
}
const { data: others, error: searchError, reload: searchAgain } = useLoad(findOthers, { watch: [search, adding] });

async function add() {
  if (userIds.value.length) await api.post('/groups/{id}/members', { path: { id }, body: { userIds: userIds.value } });
  userIds.value = [];
  await members.value?.reload();
}
</script>

<template>
  <UiState v-if="!group" :error @retry="reload" />
  <UiPage v-else :title="group.name" :description="group.description" :icon="UsersRound">
    <template #actions
      ><UiButton :icon="UserPlus" @click="adding = true">{{ t('users.addMembers') }}</UiButton></template
    >
    <UserList ref="members" :group-id="id" />
    <UiFormDialog v-model:open="adding" :title="t('users.addMembers')" :action="add" :submit-label="t('ui.add')">
      <UiSearch v-model="search" :label="t('users.search')" />
      <UiState v-if="searchError || !others" :error="searchError" @retry="searchAgain" />
      <UiCheckboxes v-else-if="others.length" v-model="userIds" :label="t('users.title')" :options="others" />
      <p v-else class="text-muted">{{ t('ui.noMatches') }}</p>
    </UiFormDialog>
  </UiPage>
</template>
