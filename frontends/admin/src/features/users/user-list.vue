<script setup lang="ts">
import {
  api,
  confirmDelete,
  UiBadge,
  UiButton,
  UiCheckbox,
  UiDialog,
  UiMenu,
  UiSearch,
  UiTable,
  useFormat,
  usePaged,
} from '@canvass/ui';
import { KeyRound, Plus } from '@lucide/vue';
import { computed, reactive, ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { RouterLink, useRouter } from 'vue-router';
import { useSession } from '@/shell';
import GrantWizard from './grant-wizard.vue';
import type { ManagedUser } from './types';
import UserForm from './user-form.vue';

const { groupId } = defineProps<{ groupId?: string }>();
const { t } = useI18n();
const format = useFormat();
const router = useRouter();
const me = useSession().user!;
const filter = reactive({ search: '', online: false });
const list = usePaged((cursor) => api.get('/users', { query: { ...filter, groupId, cursor } }), {
  watch: () => filter,
});
const chosen = reactive(new Map<string, ManagedUser>());
const creating = ref(false);
const grantees = ref<ManagedUser[]>();
defineExpose({ reload: () => list.reload() });

async function remove({ id, login }: ManagedUser) {
  if (!(await confirmDelete(login, t('users.deleteHint')))) return;
  await api.delete('/users/{id}', { path: { id } });
  chosen.delete(id);
  await list.reload();
}

async function leaveGroup({ id: userId }: ManagedUser) {
  await api.delete('/groups/{id}/members/{userId}', { path: { id: groupId, userId } });
  await list.reload();
}

const actionsFor = (user: ManagedUser) => [
  { label: t('ui.edit'), action: () => router.push(`/users/${user.id}`) },
  { label: t('users.grant'), hidden: user.id === me.id, action: () => (grantees.value = [user]) },
  { label: t('users.leaveGroup'), hidden: !groupId, action: () => leaveGroup(user) },
  { label: t('ui.delete'), danger: true, hidden: user.id === me.id, action: () => remove(user) },
];

const columns = computed(() => [
  { key: 'chosen', label: t('users.choose'), hideLabel: true },
  { key: 'login', label: t('signIn.login') },
  { key: 'name', label: t('ui.name') },
  { key: 'email', label: t('profile.email') },
  { key: 'lastSeenAt', label: t('users.lastSeen') },
]);
</script>

<template>
  <div class="flex flex-wrap items-center gap-3">
    <UiSearch v-model="filter.search" :label="t('users.search')" />
    <UiCheckbox v-model="filter.online" :label="t('users.onlineOnly')" />
    <div class="ms-auto flex gap-2">
      <UiButton :icon="KeyRound" :disabled="!chosen.size" @click="grantees = [...chosen.values()]">{{
        t('users.grant')
      }}</UiButton>
      <UiButton variant="primary" :icon="Plus" @click="creating = true">{{ t('users.new') }}</UiButton>
    </div>
  </div>
  <UiTable
    :label="t('users.title')"
    :list
    :columns
    :filtered="Boolean(filter.search) || filter.online"
    :empty="t('users.empty')"
  >
    <template #chosen="{ row }">
      <UiCheckbox
        :model-value="chosen.has(row.id)"
        :label="t('users.chooseNamed', { name: row.login })"
        :disabled="row.id === me.id"
        hide-label
        @update:model-value="$event ? chosen.set(row.id, row) : chosen.delete(row.id)"
      />
    </template>
    <template #login="{ row }">
      <span class="flex flex-wrap items-center gap-2">
        <RouterLink :to="`/users/${row.id}`" class="row-link">{{ row.login }}</RouterLink>
        <UiBadge v-if="row.superuser" tone="accent">{{ t('users.types.superuser') }}</UiBadge>
        <UiBadge v-if="row.disabled" tone="warning">{{ t('users.disabled') }}</UiBadge>
      </span>
    </template>
    <template #lastSeenAt="{ row }">
      <UiBadge v-if="row.online" tone="success">{{ t('users.online') }}</UiBadge>
      <template v-else>{{ row.lastSeenAt ? format.dateTime(row.lastSeenAt) : '–' }}</template>
    </template>
    <template #actions="{ row }"
      ><UiMenu :label="t('ui.actionsFor', { name: row.login })" :items="actionsFor(row)"
    /></template>
  </UiTable>
  <UiDialog v-model:open="creating" :title="t('users.new')" size="lg">
    <UserForm :group-id @cancel="creating = false" @saved="((creating = false), list.reload())" />
  </UiDialog>
  <GrantWizard
    v-if="grantees"
    :users="grantees"
    @close="grantees = undefined"
    @granted="(chosen.clear(), list.reload())"
  />
</template>
