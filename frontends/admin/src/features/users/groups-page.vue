<script setup lang="ts">
import {
  api,
  confirmDelete,
  UiButton,
  UiFormDialog,
  UiInput,
  UiMenu,
  UiPage,
  UiTable,
  UiTextarea,
  usePaged,
} from '@canvass/ui';
import { Plus, UsersRound } from '@lucide/vue';
import { ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { RouterLink } from 'vue-router';
import { useCrumbs, useSession } from '@/shell';
import type { Group } from './types';

const { t } = useI18n();
const { superuser } = useSession().user!;
const list = usePaged((cursor) => api.get('/groups', { query: { cursor } }));
const edited = ref<{ id?: string; name: string; description: string }>();
useCrumbs(() => [{ label: t('users.title'), to: '/users' }]);

async function save() {
  const { id, name, description } = edited.value!;
  const body = { name, description };
  await (id ? api.put('/groups/{id}', { path: { id }, body }) : api.post('/groups', { body }));
  await list.reload();
}

async function remove({ id, name }: Group) {
  if (!(await confirmDelete(name, t('users.deleteGroupHint')))) return;
  await api.delete('/groups/{id}', { path: { id } });
  await list.reload();
}
</script>

<template>
  <UiPage :title="t('users.groups')" :icon="UsersRound" :description="t('users.groupsHint')">
    <template v-if="superuser" #actions>
      <UiButton variant="primary" :icon="Plus" @click="edited = { name: '', description: '' }">{{
        t('users.newGroup')
      }}</UiButton>
    </template>
    <UiTable
      :label="t('users.groups')"
      :list
      :empty="t('users.noGroups')"
      :columns="[
        { key: 'name', label: t('ui.name') },
        { key: 'description', label: t('ui.description') },
        { key: 'members', label: t('users.members'), align: 'end' },
      ]"
    >
      <template #name="{ row }"
        ><RouterLink :to="`/users/groups/${row.id}`" class="row-link">{{ row.name }}</RouterLink></template
      >
      <template #actions="{ row }">
        <UiMenu
          :label="t('ui.actionsFor', { name: row.name })"
          :items="[
            { label: t('ui.edit'), action: () => (edited = { ...row }) },
            { label: t('ui.delete'), danger: true, action: () => remove(row) },
          ]"
        />
      </template>
    </UiTable>
    <UiFormDialog
      v-if="edited"
      open
      :title="t(edited.id ? 'ui.edit' : 'users.newGroup')"
      :action="save"
      @update:open="edited = undefined"
    >
      <UiInput v-model="edited.name" name="name" :label="t('ui.name')" required />
      <UiTextarea v-model="edited.description" name="description" :label="t('ui.description')" />
    </UiFormDialog>
  </UiPage>
</template>
