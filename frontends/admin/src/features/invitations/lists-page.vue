<script setup lang="ts">
import {
  api,
  askName,
  confirmDelete,
  UiButton,
  UiEmpty,
  UiMenu,
  UiPage,
  UiTable,
  useFormat,
  usePaged,
} from '@canvass/ui';
import { Plus, Users } from '@lucide/vue';
import { useI18n } from 'vue-i18n';
import { RouterLink, useRouter } from 'vue-router';

const { t } = useI18n();
const format = useFormat();
const router = useRouter();
const list = usePaged((cursor) => api.get('/invitee-lists', { query: { cursor } }));

async function create(name: string) {
  const { id } = await api.post('/invitee-lists', { body: { name } });
  await router.push(`/resources/invitee-lists/${id}`);
}

const rename = (id: string, name: string) =>
  askName({
    title: t('ui.rename'),
    name,
    action: (name) => api.patch('/invitee-lists/{id}', { path: { id }, body: { name } }).then(list.reload),
  });

async function remove(id: string, name: string) {
  if (!(await confirmDelete(name, t('invitations.deleteListHint')))) return;
  await api.delete('/invitee-lists/{id}', { path: { id } });
  await list.reload();
}
</script>

<template>
  <UiPage :title="t('invitations.lists')" :description="t('invitations.listsHint')">
    <template #actions
      ><UiButton variant="primary" :icon="Plus" @click="askName({ title: t('invitations.newList'), action: create })">{{
        t('invitations.newList')
      }}</UiButton></template
    >
    <UiTable
      :label="t('invitations.lists')"
      :list
      :columns="[
        { key: 'name', label: t('ui.name') },
        { key: 'invitees', label: t('invitations.invitees'), align: 'end' },
      ]"
    >
      <template #empty
        ><UiEmpty :icon="Users" :title="t('invitations.noLists')" :description="t('invitations.noListsHint')"
      /></template>
      <template #name="{ row }"
        ><RouterLink :to="`/resources/invitee-lists/${row.id}`" class="row-link">{{ row.name }}</RouterLink></template
      >
      <template #invitees="{ row }">{{ format.number(row.invitees) }}</template>
      <template #actions="{ row }">
        <UiMenu
          v-if="row.editable"
          :label="t('ui.actionsFor', { name: row.name })"
          :items="[
            { label: t('ui.rename'), action: () => rename(row.id, row.name) },
            { label: t('ui.delete'), danger: true, action: () => remove(row.id, row.name) },
          ]"
        />
      </template>
    </UiTable>
  </UiPage>
</template>
