<script setup lang="ts">
import {
  api,
  confirm,
  UiButton,
  UiEmpty,
  UiFormDialog,
  UiInput,
  UiMenu,
  UiPage,
  UiTable,
  useFormat,
  usePaged,
} from '@canvass/ui';
import { Plus, Users } from '@lucide/vue';
import { ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { RouterLink, useRouter } from 'vue-router';

const { t } = useI18n();
const format = useFormat();
const router = useRouter();
const list = usePaged((cursor) => api.get('/invitee-lists', { query: { cursor } }));
const edited = ref<{ id?: string; name: string }>();

async function save() {
  const { id, name } = edited.value!;
  if (id) return api.patch('/invitee-lists/{id}', { path: { id }, body: { name } }).then(list.reload);
  await router.push(`/resources/invitee-lists/${(await api.post('/invitee-lists', { body: { name } })).id}`);
}

async function remove(id: string, name: string) {
  if (
    !(await confirm({
      title: t('ui.deleteNamed', { name }),
      message: t('invitations.deleteListHint'),
      action: t('ui.delete'),
    }))
  )
    return;
  await api.delete('/invitee-lists/{id}', { path: { id } });
  await list.reload();
}
</script>

<template>
  <UiPage :title="t('invitations.lists')">
    <template #actions
      ><UiButton variant="primary" :icon="Plus" @click="edited = { name: '' }">{{
        t('invitations.newList')
      }}</UiButton></template
    >
    <UiTable
      :label="t('invitations.lists')"
      :list
      :columns="[
        { key: 'name', label: t('ui.name') },
        { key: 'invitees', label: t('invitations.invitees'), align: 'end' },
        { key: 'actions', label: t('ui.actions'), hideLabel: true, align: 'end' },
      ]"
    >
      <template #empty
        ><UiEmpty :icon="Users" :title="t('invitations.noLists')" :description="t('invitations.listsHint')"
      /></template>
      <template #name="{ row }"
        ><RouterLink :to="`/resources/invitee-lists/${row.id}`" class="link font-medium">{{
          row.name
        }}</RouterLink></template
      >
      <template #invitees="{ row }">{{ format.number(row.invitees) }}</template>
      <template #actions="{ row }">
        <UiMenu
          v-if="row.editable"
          :label="t('ui.actionsFor', { name: row.name })"
          :items="[
            { label: t('ui.rename'), action: () => (edited = { ...row }) },
            { label: t('ui.delete'), danger: true, action: () => remove(row.id, row.name) },
          ]"
        />
      </template>
    </UiTable>
    <UiFormDialog
      v-if="edited"
      open
      :title="t(edited.id ? 'ui.rename' : 'invitations.newList')"
      :action="save"
      @update:open="edited = undefined"
    >
      <UiInput v-model="edited.name" name="name" :label="t('ui.name')" required />
    </UiFormDialog>
  </UiPage>
</template>
